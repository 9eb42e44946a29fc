import fs from "node:fs";
import {
  at,
  batch,
  discover,
  env,
  explain,
  fileStore,
  reload,
  reset,
  ValidationError,
  values,
} from "@valiconf/node";
import { type } from "arktype";
import * as v from "valibot";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { schema, setUp } from "../../test/store.ts";

afterEach(() => vi.restoreAllMocks());

test("only explicit writes are saved, and as input", async () => {
  const { open, saved, path } = setUp();
  const config = await open({ above: [env({ from: { N: "9" } })] });
  expect(fs.existsSync(path("s.json"))).toBe(false);
  config.length.set("four");
  config.db.port.set(2);
  expect(saved()).toEqual({ length: "four", db: { port: 2 } });
  const again = await open();
  expect(again.get()).toEqual({ ...config.get(), n: 3 });
  expect(again.db.get()).toEqual({ host: "h", port: 2 });
  expect(explain(config.db.port).origin).toMatchObject({ source: "fileStore", line: 4 });
});

test.each([
  ["Zod", (n) => z.object({ n: z.number().default(n), other: z.number().optional() })],
  ["Valibot", (n) => v.object({ n: v.optional(v.number(), n), other: v.optional(v.number()) })],
  ["ArkType", (n) => type({ n: `number = ${n}`, "other?": "number" })],
])("%s: a default that changes between runs shows, unless it was written", async (_, make) => {
  const { open } = setUp();
  (await open({ using: make(3) })).other.set(1);
  const second = await open({ using: make(5) });
  expect(second.n.get()).toBe(5);
  second.n.set(5);
  expect((await open({ using: make(7) })).n.get()).toBe(5);
});

test("a batch is one write, and a refused one is none", async () => {
  const { open, saved, events } = setUp();
  const config = await open();
  const renames = vi.spyOn(fs, "renameSync");
  batch(config, () => {
    config.n.set(1);
    config.hosts[1].set("c");
  });
  expect(() => config.n.set("x")).toThrow(ValidationError);
  expect(() => config.db.set({ host: "h", prot: 1 })).toThrow(/did you mean "port"/);
  expect(renames).toHaveBeenCalledTimes(1);
  expect(saved()).toEqual({ n: 1, hosts: ["a", "c"] });
  expect(events.filter((event) => event.type === "saved")).toMatchObject([
    { paths: ["n", "hosts[1]"] },
  ]);
});

test("the data reaches the disk before the rename, and reads never go there", async () => {
  const config = await setUp().open();
  const [syncs, renames] = [vi.spyOn(fs, "fsyncSync"), vi.spyOn(fs, "renameSync")];
  config.n.set(1);
  expect(syncs.mock.invocationCallOrder[0]).toBeLessThan(renames.mock.invocationCallOrder[0]);
  fs.rmSync(renames.mock.calls[0][1]);
  expect(config.n.get()).toBe(1);
});

test("keys removed by replacing an object stay away after a restart, until reset", async () => {
  const { open, saved } = setUp();
  const below = [values({ limits: { a: 1, b: 2 } })];
  const config = await open({ below });
  config.limits.set({ "c.example": 3 });
  config.db.set({ host: "x" });
  const again = await open({ below });
  expect(again.get()).toMatchObject({ limits: { "c.example": 3 } });
  expect([again.limits.get(), again.db.get()]).toEqual([{ "c.example": 3 }, { host: "x" }]);
  reset(again.limits.a);
  expect(again.limits.get()).toEqual({ a: 1, "c.example": 3 });
  reset(again);
  expect(saved()).toEqual({});
  expect(again.limits.get()).toEqual({ a: 1, b: 2 });
});

test("reset of a list item, and of a last key", async () => {
  const { open, saved } = setUp('{ "hosts": ["x", "y", "z"], "db": { "port": 2 } }');
  const config = await open();
  reset(config.hosts[2]);
  reset(config.hosts[0]);
  reset(config.db.port);
  expect(saved()).toEqual({ hosts: ["a", "y"] });
});

test("a write that a higher source would hide is refused", async () => {
  const { open, path } = setUp();
  const config = await open({ above: [env({ prefix: "APP", from: { APP_DB_PORT: "9" } })] });
  for (const write of [() => config.db.port.set(2), () => config.db.set({ host: "x" })]) {
    expect(await failure(write)).toMatchObject({
      code: "overridden",
      message: expect.stringContaining("APP_DB_PORT"),
    });
  }
  expect(fs.existsSync(path("s.json"))).toBe(false);
  config.db.host.set("x");
  expect(config.db.get()).toEqual({ host: "x", port: 9 });
});

test.each(["s.json", "s.yaml"])(
  "%s: dates, BigInts and awkward text come back as they were",
  async (name) => {
    const { open } = setUp(undefined, name);
    const config = await open();
    const written = {
      since: new Date(5),
      quota: 2n ** 70n,
      n: 1e20,
      any: ["${HOME}", "no", "1.10", "a\n# b", null, {}],
    };
    for (const [key, value] of Object.entries(written)) config[key].set(value);
    expect((await open()).get()).toMatchObject(written);
  },
);

test.each([
  [new Date()],
  [1n],
  [Number.NaN],
  [new Map()],
  [[undefined]],
  [{ deep: new URL("a:b") }],
])("%o is refused where it would not come back", async (value) => {
  const { open, text } = setUp("{}");
  const config = await open();
  expect((await failure(() => config.any.set(value))).code).toBe("not_storable");
  expect([text(), config.any.get()]).toEqual(["{}", undefined]);
});

test.each([
  ["s.jsonc", '\uFEFF// mine\r\n{\r\n\t"future": 9007199254740993,\r\n\t"n": 1, // count\r\n}'],
  ["s.yaml", "# mine\nfuture:   1.10\nn: 1 # count\n"],
])("%s: only the written value's text changes", async (name, before) => {
  const { open, text } = setUp(before, name);
  (await open()).n.set(25);
  expect(text()).toBe(before.replace(/(n"?): 1/, "$1: 25"));
});

test("UTF-16 stays UTF-16", async () => {
  const { open, path } = setUp(Buffer.from('\uFEFF{"n": 1}', "utf16le"));
  (await open()).n.set(2);
  expect(fs.readFileSync(path("s.json"), "utf16le")).toBe('\uFEFF{"n": 2}');
});

test("UTF-16 with no mark opens with `encoding`, and stays so", async () => {
  const wide = (text) => Buffer.from(text, "utf16le").swap16();
  const box = sandbox({ "s.json": wide('{"a": "é"}') });
  const open = (options) =>
    box.load({ a: z.string() }, { sources: [fileStore(box.path("s.json"), options)] });
  await expect(open()).rejects.toThrow('`encoding` option (such as "utf-16le")');
  (await open({ encoding: "utf-16be" })).a.set("ü");
  expect(fs.readFileSync(box.path("s.json"))).toEqual(wide('{"a": "ü"}'));
});

test("unknown keys outlive a replaced object and a full reset", async () => {
  const { open, saved } = setUp(
    '{ "$schema": "x", "future": 1, "db": { "host": "a", "tls": true } }',
  );
  const config = await open();
  config.db.set({ host: "b", port: 2 });
  expect(saved().db).toEqual({ host: "b", port: 2, tls: true });
  reset(config);
  expect(saved()).toEqual({ $schema: "x", future: 1 });
});

test("a change to an anchored value leaves its aliases their values", async () => {
  const { open, text } = setUp("db: &db\n  host: a\nany: *db\n", "s.yaml");
  const config = await open();
  config.db.host.set("b");
  expect(text()).toBe("db: &db\n  host: b\nany:\n  host: a\n");
  expect(at(config, "any.host").get()).toBe("a");
});

test("resetting an override of a merged key shows the merged value", async () => {
  const before = "any: &base\n  host: a\ndb:\n  <<: *base\n";
  const { open, text } = setUp(before, "s.yaml");
  const config = await open();
  config.db.host.set("b");
  expect(text()).toBe(`${before}  host: b\n`);
  for (const _ of [1, 2]) {
    reset(config.db.host);
    expect([text(), config.db.host.get()]).toEqual([before, "a"]);
  }
  reset(config.db);
  expect(text()).toBe("any: &base\n  host: a\n");
});

test("a merged value is converted and judged before a reset shows it", async () => {
  const before = "any: &base\n  host: 1.10\n  port: x\ndb:\n  <<: *base\n  host: b\n  port: 1\n";
  const { open, text } = setUp(before, "s.yaml");
  const config = await open();
  expect(() => reset(config.db.port)).toThrow(ValidationError);
  expect(text()).toBe(before);
  reset(config.db.host);
  expect([config.db.host.get(), (await open()).db.host.get()]).toEqual(["1.10", "1.10"]);
});

test("a refused edit names its cause", async () => {
  const config = await setUp("n: 1\nlimits: { a: 1 }\nany: { a, b: 1 }\n", "s.yaml").open();
  const { message } = await failure(() => at(config, "any.a").set(1));
  expect(message).toMatch(/\(any.a is set twice.*line 3 has .* no colon/);
});

test("a TOML store keeps its comments and its marker, and refuses null", async () => {
  const { open, text } = setUp("# mine\nn = 1 # tries\n", "s.toml");
  const below = [values({ any: 1, limits: { a: 1 } })];
  const config = await open({ below });
  config.n.set(2);
  config.any.set(undefined);
  config.limits.set({ b: 2 });
  config.since.set(new Date(0));
  expect(text()).toMatch(/^# mine\nn = 2 # tries\n.*\["\$valiconf"\].*modes = /s);
  expect((await open({ below })).get()).toEqual(config.get());
  expect(await failure(() => config.any.set({ a: [null] }))).toMatchObject({
    code: "not_storable",
    message: expect.stringContaining("any.a[0] is null"),
  });
});

test.each(["s.ts", "s.ini"])("%s is refused as a store", (name) => {
  expect(() => fileStore(name)).toThrow(/without loss/);
});

test("a link stays a link, a file keeps its mode, and a new one is private", async () => {
  const { open, path, write, read } = setUp();
  fs.symlinkSync("real/target.json", path("s.json"));
  const config = await open();
  config.n.set(1);
  const mode = () => fs.statSync(path("real/target.json")).mode & 0o777;
  expect(mode()).toBe(0o600);
  fs.chmodSync(write("real/target.json", "{}"), 0o664);
  config.n.set(2);
  expect([mode(), fs.readlinkSync(path("s.json"))]).toEqual([0o664, "real/target.json"]);
  expect(JSON.parse(read("real/target.json"))).toEqual({ n: 2 });
});

test.runIf(process.platform === "linux")(
  "a name finds the platform's folder, even beside discovery",
  async () => {
    const box = sandbox();
    const open = () =>
      box.load(schema, {
        sources: [discover("app", { cwd: box.path() }), fileStore({ name: "app" })],
      });
    (await open()).n.set(1);
    expect(JSON.parse(box.read("home/.config/app/config.json"))).toEqual({ n: 1 });
    const config = await open();
    reset(config.n);
    expect(config.n.get()).toBe(3);
    expect(() => fileStore({ name: "../app" })).toThrow(/name of a folder/);
  },
);

test("one value after another, of any length, changes only its own text", async () => {
  const lay = (n, any, host) =>
    `{ "n": ${n}, /* c */ "any": ${any},\n  "db": { "host": ${host} } }`;
  const { open, text } = setUp(lay(1, '"a"', '"h"'), "s.jsonc");
  const config = await open();
  const values = { n: 1, any: "a", host: "h" };
  const nodes = { n: config.n, any: config.any, host: config.db.host };
  const steps = [
    ["n", 100],
    ["host", ""],
    ["n", 10],
    ["any", 'a "quote"'],
    ["host", "long"],
    ["any", null],
    ["n", 1],
    ["any", true],
    ["host", "x"],
  ];
  for (const [key, value] of steps) {
    nodes[key].set(value);
    values[key] = value;
    expect(text()).toBe(lay(...Object.values(values).map((each) => JSON.stringify(each))));
  }
});

test.each([
  ["s.yaml", "quota: 5\n"],
  ["s.toml", "quota = 5\n"],
])("%s is not taken for a truncated file once its last key is reset", async (name, before) => {
  const { open, text } = setUp(before, name);
  const using = { quota: z.number().default(1) };
  const [mine, theirs] = [await open({ using }), await open({ using })];
  reset(theirs.quota);
  await reload(mine);
  expect(mine.quota.get()).toBe(1);
  mine.quota.set(5);
  expect(text()).toBe(before);
});
