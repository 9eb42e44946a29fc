import { Etcd3 } from "etcd3";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { startEtcd, startProxy } from "../../../test/support/etcd-server.ts";
import { available, instance, test } from "../test/fleet.ts";
import { grpcRelayTo } from "../test/grpc-relay.ts";

let cluster;
let proxy;
let operator;

beforeAll(async () => {
  if (!available) return;
  cluster = await startEtcd();
  proxy = await startProxy(cluster.hosts);
  operator = new Etcd3({ hosts: cluster.hosts });
});
beforeEach(() => operator.delete().prefix("/"));
afterAll(async () => {
  operator?.close();
  await proxy?.kill();
  await cluster?.stop();
});

/** An instance with `count` keys, whose next write `meanwhile` interrupts between read and commit. */
async function interrupted(count, source, meanwhile) {
  const keys = Array.from({ length: count }, (_, index) => `/app/limits/k${index}`);
  await Promise.all([...keys, "/app/limits/last"].map((key) => operator.put(key).value("5")));
  const pending = [];
  const check = async () => void (await pending.pop()?.());
  const app = await instance({ hosts: cluster.hosts, ...source }, { check, watch: false });
  pending.push(meanwhile);
  return () => app.write(({ n, limits }) => n.set(limits.last.get() ?? -1));
}

const deleteLast = () => operator.delete().key("/app/limits/last");

test.each(["member", "proxy"])("a delete among 1,000 keys is a conflict (%s)", async (way) => {
  const write = await interrupted(1000, way === "proxy" && { hosts: proxy.url }, deleteLast);
  await write();
  const { kvs } = await operator.kv.range({ key: Buffer.from("/app/n") });
  expect([`${kvs[0].value}`, kvs[0].version]).toEqual(["-1", "1"]);
});

test("with more keys than a transaction can compare, a delete is found before the write is acknowledged", async () => {
  const write = await interrupted(20, { maxOperations: 8 }, deleteLast);
  await expect(write()).rejects.toMatchObject({
    code: "commit_unknown",
    message: expect.stringContaining("a key was deleted"),
  });
});

test("and another program's write is not taken for a delete", async () => {
  const write = await interrupted(20, { maxOperations: 8 }, () => operator.put("/other").value(1));
  await write();
  expect(await operator.get("/app/n")).toBe("5");
});

test("keys that are not UTF-8 are kept apart, do not block writes, and can be deleted", async () => {
  for (const name of ["caf\xe9", "caf\xe8"])
    await operator.put(Buffer.from(`/app/limits/${name}`, "latin1")).value("1");
  const { increment, write, config } = await instance({ hosts: cluster.hosts });
  await increment();
  expect(Object.values(config.limits.get())).toEqual([1, 1]);
  await write(({ limits }) => limits.set({ a: 2 }));
  expect(await operator.getAll().prefix("/app/limits/").keys()).toEqual(["/app/limits/a"]);
});

test.each([
  [14, "etcdserver: no leader", "refused"],
  [14, "etcdserver: rpc not supported for learner", "refused"],
  [15, "etcdserver: corrupt cluster", "refused"],
  [2, "raft proposal dropped", "refused"],
  [3, "etcdserver: duplicate key given in txn request", "refused"],
  [3, "etcdserver: revision of auth store is old", "saved"],
  [14, "etcdserver: request timed out", "commit_unknown"],
  [14, "etcdserver: server stopped", "commit_unknown"],
])("a commit answered with status %d, %s, is %s", async (code, details, outcome) => {
  const relay = await grpcRelayTo(cluster.hosts[0]);
  const { increment } = await instance({ hosts: relay.url }, { watch: false });
  relay.commitErrors.push({ code, details });
  const error = await increment().catch((error) => error);
  expect(error?.code ?? "saved").toBe(outcome);
});
