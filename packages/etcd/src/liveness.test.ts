import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { startProxy } from "../../../test/support/etcd-server.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { eventually, instance, ownEtcd, relayTo, test } from "../test/fleet.ts";
import { grpcRelayTo } from "../test/grpc-relay.ts";

const QUICK = { timeout: 1500, heartbeat: 50 };

async function proxyTo(url) {
  const proxy = await startProxy([url]);
  onTestFinished(() => proxy.kill());
  return proxy;
}

test("a quiet cluster is no outage, through etcd's proxy or with a newer etcd's rule", async () => {
  const [member] = (await ownEtcd()).members;
  await member.ctl("put", "/app/n", "1");
  const [proxy, relay] = [await proxyTo(member.url), await grpcRelayTo(member.url)];
  const fleet = await Promise.all(
    [proxy, relay].map(({ url }) => instance({ hosts: url, ...QUICK })),
  );
  await setTimeout(QUICK.timeout + 500);
  await fleet[0].increment();
  await eventually(() => fleet.map(({ heard }) => heard)).toEqual([[2], [2]]);
  expect(fleet.flatMap(({ connection }) => connection())).toEqual([]);
  const short = relay.ranges.filter(({ limit }) => limit === 1);
  expect(short.length).toBeGreaterThan(relay.ranges.length / 2);
});

test.each([
  [["put", "/app/n", "2"], 2],
  [["del", "/app/n"], 0],
])("a stream that never brings %j is found out", async (command, n) => {
  const [member] = (await ownEtcd()).members;
  await member.ctl("put", "/app/n", "1");
  await member.ctl("put", "/app/name", "newest");
  const relay = await grpcRelayTo(member.url);
  relay.dropsEvents = true;
  const app = await instance({ hosts: relay.url, ...QUICK, timeout: 700 });
  await member.ctl(...command);
  await eventually(() => app.heard).toEqual([n]);
  expect(app.connection()).toContain("disconnected");
});

/** A cluster with `n` at 999, and a way back to a backup in which it is 1. */
async function withBackup() {
  const [member] = (await ownEtcd()).members;
  const backup = sandbox().path("backup.db");
  await member.ctl("put", "/app/n", "1");
  await member.ctl("snapshot", "save", backup);
  await member.ctl("put", "/app/n", "999");
  const restore = async () => {
    await member.restore(backup);
    await member.start();
  };
  return { member, restore };
}

test("a restore is seen though other programs have since used up the same revisions", async () => {
  const { member, restore } = await withBackup();
  const relay = await relayTo(member.url);
  const app = await instance({ hosts: relay.url, heartbeat: 600_000 });
  relay.isOpen = false;
  await restore();
  for (const value of "abc") await member.ctl("put", "/other", value);
  relay.isOpen = true;
  await eventually(() => app.heard).toEqual([1]);
  await member.ctl("put", "/app/n", "2");
  await eventually(() => app.heard).toEqual([1, 2]);
});

test("behind a proxy, which hides a restore, neither a write nor a watch keeps the old value", async () => {
  const { member, restore } = await withBackup();
  const { url: hosts } = await proxyTo(member.url);
  const writer = await instance({ hosts, timeout: 20_000, heartbeat: 600_000 });
  const watcher = await instance({ hosts, ...QUICK });
  await restore();
  await eventually(() => watcher.heard).toEqual([1]);
  await writer.increment();
  expect(writer.heard).toEqual([1, 2]);
  await eventually(() => watcher.heard).toEqual([1, 2]);
});
