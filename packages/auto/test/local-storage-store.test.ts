import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  close,
  loadConfig,
  loadConfigSync,
  localStorageStore,
  reset,
  values,
} from "../src/index.ts";

afterEach(() => vi.unstubAllGlobals());

const schema = z.object({
  n: z.number().max(9).default(1),
  theme: z.string().default("light"),
  since: z.date().optional(),
  tags: z.array(z.string()).default([]),
  hosts: z.record(z.string(), z.object({ port: z.number() })).default({}),
  token: z.string().optional().meta({ secret: true }),
});

/** A page whose key "s" holds `text`. The example's tests use a real browser. */
function setUp(text) {
  const items = new Map(text === undefined ? [] : [["s", text]]);
  const storage = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) };
  const events = new EventTarget();
  vi.stubGlobal("document", {});
  vi.stubGlobal("localStorage", storage);
  vi.stubGlobal("addEventListener", events.addEventListener.bind(events));
  vi.stubGlobal("removeEventListener", events.removeEventListener.bind(events));
  const told = [];
  const open = ({
    migrations,
    below = [],
    load = loadConfigSync,
    using = schema,
    ...options
  } = {}) =>
    load(using, {
      sources: [...below, localStorageStore("s", { migrations })],
      onError: (error) => told.push(error.message),
      onEvent: (event) => event.type === "warning" && told.push(event.message),
      ...options,
    });
  async function tell(key) {
    events.dispatchEvent(Object.assign(new Event("storage"), { key }));
    await new Promise(setImmediate);
  }
  return { items, storage, told, open, tell, saved: () => JSON.parse(items.get("s")) };
}

test("writes come back at the next page load, and a cleared value stays cleared", () => {
  const { open, saved, items, told } = setUp();
  const below = [values({ hosts: { a: { port: 1 } } })];
  const config = open({ below });
  expect(items.size).toBe(0);
  config.since.set(new Date(5));
  config.hosts.set({ b: { port: 2 } });
  expect(saved().$valiconf).toEqual({ format: 1, modes: [{ keys: ["hosts"], mode: "replaced" }] });
  expect(open({ below }).get()).toEqual(config.get());
  reset(config);
  expect([saved(), items.size, told]).toEqual([{}, 1, []]);
});

test("a server neither reads nor writes its own global localStorage", async () => {
  const { open, saved, told } = setUp('{"n":5}');
  vi.stubGlobal("document", undefined);
  const config = open({ watch: true });
  expect(() => config.n.set(2)).toThrow("only a page in a browser");
  expect([config.n.get(), saved(), told]).toEqual([1, { n: 5 }, []]);
  await close(config);
});

test("forbidden storage reads as empty and refuses writes", () => {
  const { open, told } = setUp();
  Object.defineProperty(globalThis, "localStorage", {
    get() {
      throw new DOMException("denied", "SecurityError");
    },
  });
  const config = open();
  expect(() => config.n.set(2)).toThrow("the browser forbids");
  expect([config.n.get(), told]).toEqual([1, [expect.stringContaining("forbids")]]);
});

const throwing = { 1: () => JSON.parse("{") };

test.each([
  ["value", { since: "soon" }, "expected date"],
  ["item", { tags: ["a", {}] }, "tags[1]"],
  ["entry", { hosts: { a: {} } }, "hosts.a.port"],
])("a refused %s is left out, reported once and kept until it is replaced", (_, bad, says) => {
  const { open, saved, told } = setUp(JSON.stringify({ ...bad, theme: "dark" }));
  const config = open();
  config.n.set(2);
  expect(config.get()).toMatchObject({ n: 2, theme: "dark" });
  expect(saved()).toEqual({ ...bad, n: 2, theme: "dark" });
  expect(told).toEqual([expect.stringContaining(says)]);
  reset(config[Object.keys(bad)[0]]);
  expect(saved()).toEqual({ n: 2, theme: "dark" });
});

test.each([
  ["text that is not JSON", '{"theme":', "light", "not valid JSON"],
  ["a list", "[1]", "light", "top level"],
  ["a newer format", '{"theme":"dark","$valiconf":{"format":2}}', "light", "format 2"],
  ["a migration that throws", '{"theme":"dark"}', "light", "version 1 failed", throwing],
])(
  "with %s the page starts, says so, saves and keeps the text",
  async (_, text, theme, says, migrations) => {
    for (const load of [loadConfigSync, loadConfig]) {
      const { open, items, told } = setUp(text);
      const config = await open({ load, migrations });
      expect([config.n.get(), config.theme.get()]).toEqual([1, theme]);
      expect([...items]).toEqual([["s", text]]);
      config.n.set(2);
      config.n.set(3);
      expect(Object.fromEntries(items)).toEqual({ s: expect.any(String), "s.v0.bak": text });
      expect(open({ migrations }).get()).toMatchObject({ n: 3, theme });
      expect(told).toEqual([expect.stringContaining(says)]);
    }
  },
);

test("an earlier backup stays, and text that cannot be backed up is not written over", () => {
  const { open, items, storage } = setUp("first");
  open().n.set(2);
  items.set("s", "second");
  vi.spyOn(storage, "setItem").mockImplementationOnce(() => {
    throw new DOMException("full", "QuotaExceededError");
  });
  expect(() => open().n.set(3)).toThrow("it is full");
  open().n.set(3);
  expect([items.get("s.v0.bak"), items.get("s.v0-2.bak")]).toEqual(["first", "second"]);
});

test("migrations run once, and an older page reads the newer version but does not write", () => {
  const { open, saved, items, told } = setUp('{"n":2}');
  const migrations = { 1: (data) => ({ ...data, n: data.n * 2 }) };
  open({ migrations }).theme.set("a");
  expect(() => open().theme.set("b")).toThrow(expect.objectContaining({ code: "newer_version" }));
  expect(told[0]).toContain("at version 1");
  expect(saved()).toEqual({ n: 4, theme: "a", $valiconf: { format: 1, version: 1 } });
  expect(items.get("s.v0.bak")).toBe('{"n":2}');
  expect(open({ migrations }).n.get()).toBe(4);
});

test("a value too deep to be read back is refused, and costs no other", () => {
  const { open, saved } = setUp('{"n":2}');
  const config = open({ using: schema.extend({ any: z.unknown().optional() }), maxDepth: 3 });
  expect(() => config.any.set([[[[[1]]]]])).toThrow(/nest|deep/);
  expect(saved()).toEqual({ n: 2 });
});

test("a secret is not saved, however it is declared or written", () => {
  const { open, items } = setUp();
  const config = open({ secrets: ["tags"], below: [values({ token: "from-below" })] });
  for (const write of [
    () => config.token.set("hunter2"),
    () => config.tags.set(["hunter2"]),
    () => config.set({ token: "hunter2" }),
  ]) {
    expect(write).toThrow(/^(?!.*hunter2).*holds a secret/);
  }
  expect([items.size, config.token.get()]).toEqual([0, "from-below"]);
  config.n.set(2);
  expect(items.get("s")).toBe('{ "n": 2 }');
});

test("a watch follows writes, refused values and clear(), until it is closed", async () => {
  const { open, items, tell, told } = setUp();
  const config = open({ watch: true });
  await tell("other");
  items.set("s", '{"n":50,"theme":"dark"}');
  await tell("s");
  expect([config.n.get(), config.theme.get(), told.length]).toEqual([1, "dark", 1]);
  config.tags.set(["a"]);
  items.clear();
  await tell(null);
  expect(config.get()).toEqual(schema.parse({}));
  await close(config);
  items.set("s", '{"n":5}');
  await tell("s");
  expect(config.n.get()).toBe(1);
});
