// The scenarios that hold for a file and for etcd alike.
import assert from "node:assert/strict";
import type { Peer } from "./peer.ts";
import type { Settings, Store } from "./protocol.ts";

/** Saves a value of each kind, and takes away some that the lower layer has. */
export async function writeEveryKind(writer: Peer): Promise<Settings> {
  await writer.call("set", ["title"], 'Zoë\'s "shop": ${NOT_EXPANDED}\n# second line');
  await writer.call("set", ["hosts"], ["a.example", "007", "true"]);
  await writer.call("set", ["db"], { host: "saved.example" });
  await writer.call("set", ["limits", "a/b%c.d"], 1.5);
  await writer.call("set", ["limits", "$valiconf"], 2);
  await writer.call("set", ["limits", "upload"], undefined);
  await writer.call("set", ["proxy"], undefined);
  return writer.call("get");
}

export async function opensWhole(writer: Peer, reader: Peer, store: Store): Promise<void> {
  await writer.call("open", store);
  const written = await writeEveryKind(writer);
  assert.deepEqual(await reader.call("open", store), written);
}

/** A build drops the marker's fields that it does not know when it writes, which must do no harm. */
export async function staysReplaced(first: Peer, second: Peer, store: Store): Promise<void> {
  const before = await first.call("open", store);
  const limits = { search: 7 };
  const db = { host: "saved.example" };
  await first.call("set", ["limits"], limits);
  await first.call("set", ["db"], db);
  await first.call("set", ["proxy"], undefined);
  const { proxy, ...untouched } = before;
  assert(proxy, "the lower layer must have the value that is cleared");
  const replaced = { ...untouched, limits, db };
  assert.deepEqual(await first.call("get"), replaced);
  assert.deepEqual(await second.call("open", store), replaced);

  await second.call("set", ["title"], "something else");
  const expected = { ...replaced, title: "something else" };
  assert.deepEqual(await second.call("get"), expected);
  await first.call("increment", 1);
  expected.count += 1;
  assert.deepEqual(await first.call("get"), expected);
  await second.call("increment", 1);
  expected.count += 1;
  await assertBothRead(first, second, store, expected);

  // The second build takes back a removal, so no stale field of the marker may keep it in force.
  await second.call("set", ["proxy"], "saved.proxy");
  await second.call("set", ["limits", "upload"], 3);
  const restored = { ...expected, proxy: "saved.proxy", limits: { ...limits, upload: 3 } };
  await assertBothRead(first, second, store, restored);
}

export async function incrementInTurn(first: Peer, second: Peer, store: Store): Promise<void> {
  const rounds = 3;
  const before = await first.call("open", store);
  await second.call("open", store);
  for (let round = 0; round < rounds; round++) {
    await first.call("increment", 1);
    await second.call("increment", 1);
  }
  await assertBothRead(first, second, store, { ...before, count: before.count + 2 * rounds });
}

export async function incrementAtOnce(first: Peer, second: Peer, store: Store): Promise<void> {
  const times = 15;
  const before = await first.call("open", store);
  await second.call("open", store);
  await Promise.all([first.call("increment", times), second.call("increment", times)]);
  await assertBothRead(first, second, store, { ...before, count: before.count + 2 * times });
}

export async function watchEachOther(first: Peer, second: Peer, store: Store): Promise<void> {
  const { count } = await first.call("open", store, { watch: true });
  await second.call("open", store, { watch: true });
  await first.call("set", ["limits"], { search: 7 });
  await first.call("increment", 1);
  await second.call("heardUpTo", count + 1);
  assert.deepEqual(await second.call("get"), await first.call("get"));

  await second.call("increment", 1);
  const counts = [count + 1, count + 2];
  assert.deepEqual(await first.call("heardUpTo", count + 2), counts);
  assert.deepEqual(await second.call("heardUpTo", count + 2), counts);
  assert.deepEqual(await first.call("get"), await second.call("get"));
}

export async function assertBothRead(
  first: Peer,
  second: Peer,
  store: Store,
  expected: Settings,
): Promise<void> {
  assert.deepEqual(await first.call("open", store), expected);
  assert.deepEqual(await second.call("open", store), expected);
}
