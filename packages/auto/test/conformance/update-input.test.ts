import { batch, defineConfig, explain, update } from "@valiconf/auto";
import { type } from "arktype";
import { expect, test } from "vitest";
import { z } from "zod";
import { conforms, refusal } from "./suite.ts";

const doubled = (s) => s.transform(s.number(), (n) => n * 2);

async function startHosts(library) {
  const { s } = library;
  const host = s.object({ id: s.string(), wait: doubled(s) });
  const schema = s.object({ hosts: s.array(host), waits: s.array(doubled(s)), main: host });
  const hosts = [1, 2, 3].map((wait) => ({ id: `h${wait}`, wait }));
  const config = await library.start(schema, { hosts, waits: [1, 2], main: hosts[0] });
  const change = (node, fn) => library.write(config, () => update(node, fn));
  return { config, change, waitsOf: () => config.hosts.get().map(({ wait }) => wait) };
}

conforms("update keeps the input of the items that it hands back", ["sync"], async (library) => {
  const { config, change, waitsOf } = await startHosts(library);
  await change(config.hosts, (hosts) => [...hosts, { id: "new", wait: 5 }]);
  expect(waitsOf()).toEqual([2, 4, 6, 10]);
  await change(config.hosts, (hosts) => hosts.slice(1).reverse());
  expect(waitsOf()).toEqual([10, 6, 4]);
  await change(config.waits, (waits) => [...waits, 3]);
  await change(config.waits, (waits) => waits.slice(1));
  expect(config.waits.get()).toEqual([4, 6]);
});

conforms("a changed object keeps the input of its other keys", ["sync"], async (library) => {
  const { config, change } = await startHosts(library);
  await change(config.main, (main) => ({ ...main, id: "other" }));
  expect(config.main.get()).toEqual({ id: "other", wait: 2 });
  await change(config, (all) => ({ ...all, main: all.hosts[2] }));
  expect(config.main.get()).toEqual({ id: "h3", wait: 6 });
});

conforms(
  "an item that may be a copy of transformed output is refused",
  ["sync"],
  async (library) => {
    const { config, change, waitsOf } = await startHosts(library);
    const rename = (hosts) => hosts.map((host) => ({ ...host, id: "x" }));
    for (const fn of [rename, (hosts) => [...hosts, { ...hosts[0], id: "x" }]]) {
      await expect(async () => change(config.hosts, fn)).rejects.toThrow(/second argument/);
    }
    await change(config.hosts, (_, hosts) => rename(hosts));
    expect(waitsOf()).toEqual([2, 4, 6]);
  },
);

test("a changed copy is taken where its transform does no harm", () => {
  const users = z.array(z.object({ name: z.string().trim(), age: z.number() }));
  const config = defineConfig({ users }, { initial: { users: [{ name: " a ", age: 1 }] } });
  update(config.users, (all) => all.map((user) => ({ ...user, age: 2 })));
  expect(config.users.get()).toEqual([{ name: "a", age: 2 }]);
});

test("output is not fed back through a record's new key, or a list that hides its items' input", () => {
  const twice = (n) => n * 2;
  const schema = {
    byName: z.record(z.string(), z.number().transform(twice)),
    list: z.array(z.number()).transform((all) => all.map(twice).reverse()),
  };
  const config = defineConfig(schema, { initial: { byName: { a: 1 }, list: [1, 5] } });
  const ambiguous = expect.objectContaining({ code: "ambiguous_update" });
  expect(() => update(config.byName, ({ a }) => ({ b: a }))).toThrow(ambiguous);
  expect(() => update(config.list, (list) => list.slice(1))).toThrow(ambiguous);
});

conforms("what is built on the second argument is input", ["sync"], async (library) => {
  const { config, change } = await startHosts(library);
  await change(config.main, (_, main) => ({ ...main, wait: main.wait * 2 }));
  await change(config.waits[0], (_, wait) => wait + 10);
  expect([config.main.wait.get(), config.waits.get()]).toEqual([4, [22, 4]]);
});

conforms("update still refuses an unknown key of its own", ["knownKeys"], async (library) => {
  const { config, change } = await startHosts(library);
  const error = await refusal(() => change(config.main, (main) => ({ ...main, wiat: 1 })));
  expect([error.path, error.rule]).toEqual(["main.wiat", "unknown_key"]);
});

test("the input of a value that nobody gave is its default, or its parent's", () => {
  const seconds = z.string().transform((text) => Number.parseFloat(text) * 1000);
  const config = defineConfig({
    own: seconds.prefault("1s"),
    parent: z.object({ wait: seconds }).prefault({ wait: "2s" }),
  });
  update(config.own, (_, text) => `1${text}`);
  update(config.parent.wait, (_, text) => `1${text}`);
  expect(config.get()).toEqual({ own: 11_000, parent: { wait: 12_000 } });
});

test("an object that is handed back is not written", () => {
  const config = defineConfig(z.object({ db: z.object({ port: z.number().default(1) }) }));
  update(config.db, (db) => ({ ...db }));
  expect(explain(config.db.port).origin).toEqual({ source: "default" });
});

test("in a list that a transform sorts, the right item is removed", () => {
  const lengths = z.array(z.string().transform((text) => text.length));
  const schema = { list: lengths.transform((all) => all.toSorted()) };
  const config = defineConfig(schema, { initial: { list: ["ccc", "a", "bb"] } });
  update(config.list, (list) => list.slice(1));
  expect(config.list.get()).toEqual([2, 3]);
});

test("an id that a default made stays with its item", () => {
  let count = 0;
  const job = z.object({ id: z.number().default(() => ++count), name: z.string() });
  const config = defineConfig({ jobs: z.array(job) }, { initial: { jobs: [{ name: "a" }] } });
  const [first] = config.jobs.get();
  update(config.jobs, (jobs) => [...jobs, { name: "b" }]);
  expect(config.jobs[0].get()).toEqual(first);
});

test("keys that a transform renames, and defaults of another branch, are not lost", () => {
  const branch = (tag, size) => z.object({ tag: z.literal(tag), size: z.number().default(size) });
  const schema = {
    limits: z.record(z.string().toLowerCase(), z.number()),
    shape: z.discriminatedUnion("tag", [branch("a", 1), branch("b", 2)]),
  };
  const config = defineConfig(schema, { initial: { limits: { A: 1 }, shape: { tag: "a" } } });
  update(config.limits, (limits) => ({ ...limits, b: 2 }));
  update(config.shape, (shape) => ({ ...shape, tag: "b" }));
  expect(config.get()).toEqual({ limits: { a: 1, b: 2 }, shape: { tag: "b", size: 1 } });
});

test("an unknown key that get shows can be handed back, to set as well", () => {
  const pane = { width: 1, retired: true };
  const schema = type({ pane: { width: "number" }, panes: type({ width: "number" }).array() });
  const config = defineConfig(schema, { initial: { pane, panes: [pane] } });
  config.pane.set({ ...config.pane.get(), width: 2 });
  batch(config, () => {
    update(config.panes, (panes) => [{ width: 3 }, ...panes]);
    update(config.panes, (panes) => [{ width: 4 }, ...panes]);
  });
  expect(config.pane.width.get()).toBe(2);
  expect(config.panes.get().map(({ width }) => width)).toEqual([4, 3, 1]);
  expect(() => config.pane.set({ width: 2, retired: false })).toThrow(/unknown key/);
});
