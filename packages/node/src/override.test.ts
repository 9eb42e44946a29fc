import {
  batchAsync,
  defineConfig,
  env,
  explain,
  loadConfig,
  override,
  reload,
  update,
  validate,
} from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure } from "../test/sandbox.ts";
import { setUp } from "../test/store.ts";

const range = z
  .object({ lo: z.number().default(1), hi: z.number().default(5) })
  .refine(({ lo, hi }) => lo < hi);

test("an override lies above variables and a store, outlives a reload, and touches no file", async () => {
  const { open, text, write } = setUp('{ "db": { "port": 2 } }');
  const config = await open({ above: [env({ from: { N: "9" } })] });
  const listener = vi.fn();
  config.n.subscribe(listener);
  const restore = override(config, { n: 1, db: { port: 3 } });
  expect(text()).toBe('{ "db": { "port": 2 } }');
  expect(explain(config.n)).toMatchObject({
    origin: { source: "override" },
    overridden: [{ value: 9 }, { value: 3 }],
  });

  write("s.json", '{ "db": { "port": 4, "host": "new" } }');
  await reload(config);
  expect(config.db.get()).toEqual({ host: "new", port: 3 });
  restore();
  restore();
  expect(config.db.port.get()).toBe(4);
  expect(listener.mock.calls).toEqual([
    [1, 9],
    [9, 1],
  ]);
});

test("overrides nest, come off in any order, and work on any node", () => {
  const config = defineConfig({
    a: z.number().default(0),
    list: z.array(z.number()).default([1, 2]),
  });
  const first = override(config, { a: 1 });
  {
    using _second = override(config, { a: 2 });
    using _item = override(config.list[1], 9);
    first();
    expect(config.get()).toEqual({ a: 2, list: [1, 9] });
  }
  expect(config.get()).toEqual({ a: 0, list: [1, 2] });
});

test.each([
  [{ lo: "x" }, "lo", "type"],
  [{ lo: 9 }, "", "custom"],
  [{ high: 9 }, "high", "unknown_key"],
])("%j is refused and changes nothing", async (values, path, rule) => {
  const config = defineConfig(range);
  const before = config.get();
  expect(await failure(() => override(config, values))).toMatchObject({
    path,
    rule,
    origin: { source: "override" },
  });
  expect(config.get()).toBe(before);
  config.lo.set(2);
});

test("under an override, a write must show, and be valid without it too", async () => {
  const { open, saved } = setUp("{}");
  for (const config of [defineConfig(range), await open({ using: range })]) {
    const restore = override(config, { hi: 100 });
    expect((await failure(() => config.hi.set(7))).code).toBe("overridden");
    expect((await failure(() => config.lo.set(50))).code).toBe("validation");
    config.lo.set(2);
    restore();
    expect(config.get()).toEqual({ lo: 2, hi: 5 });
  }
  expect(saved()).toEqual({ lo: 2 });
});

test("an override completes a draft for as long as it is on", () => {
  const config = defineConfig({ url: z.string(), n: z.number().default(1) });
  const restore = override(config, { url: "u" });
  validate(config);
  config.n.set(2);
  restore();
  expect(() => validate(config)).toThrow(/url +required/);
  expect(config.get()).toEqual({ n: 2 });
});

test("an override that comes while a write is being saved is kept, and so is the write", async () => {
  let content = { data: {} };
  const save = vi.fn(async (stored) => {
    override(config, { hi: 9 });
    content = stored;
    return content;
  });
  const config = await loadConfig(range, {
    sources: [{ name: "slow", load: async () => content, save }],
  });
  await batchAsync(config, () => update(config.lo, (lo) => lo + 1));
  expect([config.get(), content.data, save.mock.calls.length]).toEqual([
    { lo: 2, hi: 9 },
    { lo: 2 },
    1,
  ]);
});

test("update builds on what another process has saved", async () => {
  const { open, saved } = setUp();
  const [first, second] = [await open(), await open()];
  update(first.hosts, (hosts) => [...hosts, "c"]);
  update(second.hosts, (hosts) => [...hosts, "d"]);
  expect(saved()).toEqual({ hosts: ["a", "b", "c", "d"] });
});

test("await using closes a loaded config", async () => {
  const stop = vi.fn();
  {
    const sources = [{ name: "watched", load: () => ({}), watch: () => stop }];
    await using _config = await loadConfig(range, { sources, watch: true });
    expect(stop).not.toHaveBeenCalled();
  }
  expect(stop).toHaveBeenCalledOnce();
});

test("undefined takes a value away, at a node or inside an object", async () => {
  const { open } = setUp('{ "n": 9, "length": "abc", "db": { "host": "x", "port": 2 } }');
  const config = await open();
  const before = config.get();
  const restores = [
    override(config.length, undefined),
    override(config, { n: undefined, db: { port: undefined } }),
    override(config.limits.a, undefined),
  ];
  expect(config.get()).toEqual({ n: 3, db: { host: "x" }, hosts: ["a", "b"] });
  expect(await failure(() => override(config.db.host, undefined))).toMatchObject({
    rule: "required",
  });
  expect(await failure(() => config.length.set("z"))).toMatchObject({ code: "overridden" });
  for (const restore of restores) restore();
  expect(config.get()).toEqual(before);
});
