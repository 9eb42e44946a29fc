import { hostname, userInfo } from "node:os";
import { batchAsync, history, undo } from "@valiconf/auto";
import { Etcd3 } from "etcd3";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { z } from "zod";
import { startEtcd } from "../../../test/support/etcd-server.ts";
import { available, eventually, instance, test } from "../test/fleet.ts";
import { grpcRelayTo } from "../test/grpc-relay.ts";

let cluster;
let operator;

beforeAll(async () => {
  if (!available) return;
  cluster = await startEtcd();
  operator = new Etcd3({ hosts: cluster.hosts });
});
beforeEach(() => operator.delete().all());
afterAll(async () => {
  operator?.close();
  await cluster?.stop();
});

const PLACE = "/app.valiconf-history/";
const keyOf = (id) => PLACE + String(id).padStart(16, "0");
const join = (source, rest) => instance({ hosts: cluster.hosts, history: 3, ...source }, rest);
const ids = async ({ config }) => (await history(config)).map(({ id }) => id);
const allKeys = () => operator.getAll().keys();
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, n]));

test("a record says who and why, is part of the commit, and outlasts compaction", async () => {
  const { config, increment } = await join();
  await increment();
  await batchAsync(config, () => config.n.set(7), { by: "deploy", reason: "More" });
  const { kvs, header } = await operator.getAll().exec();
  const revisionOf = (name) => kvs.find(({ key }) => `${key}` === name).mod_revision;
  expect(revisionOf(keyOf(2))).toBe(revisionOf("/app/n"));
  await operator.kv.compact({ revision: header.revision, physical: true });
  expect(await history((await join()).config)).toMatchObject([
    { id: 2, by: "deploy", reason: "More", changes: [{ path: "n", before: 1, after: 7 }] },
    { id: 1, by: `${userInfo().username}@${hostname()}`, changes: [{ before: undefined }] },
  ]);
});

test("the oldest drop off, whoever writes, and all at once for a smaller history", async () => {
  const fleet = await Promise.all([join(), join()]);
  for (let round = 0; round < 6; round++) await Promise.all(fleet.map((app) => app.increment()));
  expect(await operator.getAll().prefix(PLACE).keys()).toEqual([10, 11, 12].map(keyOf));
  await (await join({ history: 1 })).increment();
  expect(await ids(fleet[0])).toEqual([13]);
});

test("the records of the prefix / are outside it", async () => {
  const app = await join({ prefix: "/" });
  await app.increment();
  await app.increment();
  expect(await operator.getAll().prefix("/").keys()).toEqual(["/$valiconf", "/n"]);
  expect(await ids(app)).toEqual([2, 1]);
});

test("an undo is heard by the fleet, and walks back to nothing written", async () => {
  const [writer, other, plain] = await Promise.all([
    join(),
    join({ history: 9 }),
    join({ history: 0 }),
  ]);
  await writer.increment();
  await writer.increment();
  await undo(other.config);
  await undo(other.config);
  await eventually(() => [writer.heard, plain.heard]).toEqual([
    [1, 2, 1, 0],
    [1, 2, 1, 0],
  ]);
  expect(await operator.get("/app/n")).toBe(null);
  expect((await history(writer.config)).map(({ undoes }) => undoes)).toEqual([1, 2, undefined]);
});

test("an edit by etcdctl is not recorded, and stops only the undo of its own path", async () => {
  const app = await join();
  await app.write(({ name }) => name.set("a"));
  await app.increment();
  await cluster.members[0].ctl("put", "/app/n", "9");
  await expect(undo(app.config)).rejects.toMatchObject({
    code: "conflict",
    message: expect.stringContaining("not recorded"),
  });
  await undo(app.config, 1);
  expect(app.config.get()).toMatchObject({ n: 9, name: "none" });
  expect(await ids(app)).toEqual([3, 2, 1]);
});

test("of two instances that undo one change at once, one does", async () => {
  const fleet = await Promise.all([join(), join()]);
  await fleet[0].increment();
  const undoing = fleet.map(({ config }) => undo(config, 1).catch((error) => error));
  const outcomes = (await Promise.all(undoing)).map(({ code = "undone" }) => code);
  expect(outcomes.sort()).toEqual(["conflict", "undone"]);
  expect(await ids(fleet[1])).toEqual([2, 1]);
});

test("a secret is in no key of the history", async () => {
  const token = z.string().meta({ secret: true });
  const using = z.object({ n: z.number().default(0), db: z.object({ token }).optional() });
  const { config, write } = await join({}, { using });
  await write(({ db }) => db.set({ token: "hunter1" }));
  await write(({ db }) => db.token.set("hunter2"));
  const kept = JSON.stringify(await operator.getAll().prefix(PLACE).strings());
  expect(kept).toContain("[secret]");
  expect(kept).not.toContain("hunter");
  await expect(undo(config)).rejects.toMatchObject({ code: "cannot_undo" });
});

test("foreign and damaged keys stop no write, are not overwritten, and push nothing out", async () => {
  const app = await join({ history: 5 });
  await app.increment();
  const strays = [
    keyOf(2),
    `${keyOf(2)}.bak`,
    keyOf(5000),
    `${PLACE}${"9".repeat(16)}`,
    `${PLACE}notes`,
  ];
  for (const key of strays) await operator.put(key).value("{oops");
  await app.increment();
  await (await join({ history: 5 })).increment();
  expect(await ids(app)).toEqual([4, 3, 1]);
  expect(await allKeys()).toEqual(expect.arrayContaining(strays));
  expect(app.events.find(({ type }) => type === "warning").message).toContain("damaged");
});

test("numbering goes on from what is left when the latest records are deleted", async () => {
  const app = await join();
  for (let count = 0; count < 3; count++) await app.increment();
  for (const id of [2, 3]) await operator.delete().key(keyOf(id));
  await app.increment();
  expect(await ids(app)).toEqual([2, 1]);
});

test.each([
  ["operations", { limits: many(127) }],
  ["bytes", { name: "x".repeat(9e5) }],
])("a write with no room for its record's %s is saved without it", async (_, values) => {
  const app = await join();
  const [[key, value]] = Object.entries(values);
  await app.increment();
  await app.write((config) => config[key].set(value));
  expect((await join()).config.get()).toMatchObject(values);
  expect(await ids(app)).toEqual([1]);
  expect(app.events.find(({ type }) => type === "warning").message).toContain("not in the history");
  await expect(undo(app.config)).rejects.toThrow("not recorded");
  await app.increment();
  expect(await ids(app)).toEqual([2, 1]);
  expect(app.connection()).toEqual([]);
});

test("a write that is too large by itself leaves no record", async () => {
  const app = await join();
  await expect(app.write(({ limits }) => limits.set(many(128)))).rejects.toThrow(
    "changes 128 keys, and one transaction holds 127",
  );
  expect(await allKeys()).toEqual([]);
  await app.write(({ limits }) => limits.set(many(125)));
  expect(await ids(app)).toEqual([1]);
});

test("an instance's first write reads only the latest record", async () => {
  const writer = await join({ history: 20 });
  for (let count = 0; count < 10; count++) await writer.increment();
  const relay = await grpcRelayTo(cluster.hosts[0]);
  await (await join({ hosts: relay.url, history: 20 }, { watch: false })).increment();
  expect(relay.keysRead.filter((key) => key.startsWith(PLACE))).toEqual([keyOf(10)]);
  expect((await ids(writer))[0]).toBe(11);
});

test("it costs a write one read, and none when it is off", async () => {
  const reads = async (size) => {
    const relay = await grpcRelayTo(cluster.hosts[0]);
    const app = await join({ hosts: relay.url, history: size }, { watch: false });
    await app.increment();
    return relay.ranges.length;
  };
  expect(await reads(undefined)).toBe(2);
  expect(await allKeys()).toEqual(["/app/$valiconf", "/app/n"]);
  expect(await reads(3)).toBe(3);
});
