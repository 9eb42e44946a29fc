import { reset } from "@valiconf/auto";
import { Etcd3 } from "etcd3";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { startEtcd } from "../../../test/support/etcd-server.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { available, eventually, instance, relayTo, test } from "../test/fleet.ts";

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

const join = (source, rest) => instance({ hosts: cluster.hosts, ...source }, rest);
const migrations = { 1: (data) => ({ ...data, n: data.n * 1000 }) };

test("instances that start together commit a migration once, with its version", async () => {
  await operator.put("/app/n").value("2");
  const fleet = await Promise.all(Array.from({ length: 12 }, () => join({ migrations })));
  expect(fleet.map(({ config }) => config.n.get())).toEqual(Array(12).fill(2000));
  const { kvs } = await operator.getAll().exec();
  expect(kvs.map(({ value, version }) => [JSON.parse(value), version])).toEqual([
    [{ format: 1, version: 1 }, "1"],
    [2000, "2"],
  ]);
  await fleet[0].increment();
  await eventually(() => fleet.map(({ heard }) => heard)).toEqual(Array(12).fill([2001]));
});

test("a cached copy is migrated for use, and never committed over what etcd holds", async () => {
  const cacheFile = sandbox().path("cache.json");
  await operator.put("/app/n").value("2");
  await join({ cacheFile }, { watch: false });
  await operator.put("/app/n").value("3");
  const relay = await relayTo(cluster.hosts[0]);
  relay.isOpen = false;
  const app = await join({ hosts: relay.url, cacheFile, migrations, timeout: 700 });
  expect(app.config.n.get()).toBe(2000);
  relay.isOpen = true;
  await eventually(() => operator.get("/app/n").string()).toBe("3000");
  await eventually(() => app.heard).toEqual([3000]);
});

test("a write in a renamed section moves only its own key", async () => {
  const names = Array.from({ length: 200 }, (_, index) => `k${index}`);
  await Promise.all(names.map((name) => operator.put(`/app/caps/${name}`).value("1")));
  const options = { renamed: { caps: "limits", "caps.total": "n" } };
  await operator.put("/app/caps/total").value("7");
  const app = await join({}, options);
  await app.increment();
  await app.write(({ limits }) => limits.k1.set(2));
  await app.write(({ limits }) => reset(limits.k2));
  expect(await operator.getAll().prefix("/app/limits").strings()).toEqual({
    "/app/limits/k1": "2",
  });
  expect(await operator.getAll().prefix("/app/caps/").count()).toBe(198);
  const { k2, ...limits } = Object.fromEntries(names.map((name) => [name, name === "k1" ? 2 : 1]));
  const { config, events } = await join({}, options);
  expect(events.filter(({ type }) => type === "warning")).toHaveLength(1);
  expect([config.n.get(), config.limits.get()]).toEqual([8, limits]);
});
