import fs from "node:fs";
import {
  AsyncRequiredError,
  at,
  batch,
  batchAsync,
  ConfigLoadError,
  discover,
  env,
  explain,
  FileSystemError,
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

const schema = z.object({
  n: z.number().default(3),
  length: z
    .string()
    .transform((text) => text.length)
    .optional(),
  db: z.object({ host: z.string(), port: z.number().optional() }).default({ host: "h", port: 1 }),
  limits: z.record(z.string(), z.number()).optional(),
  hosts: z.array(z.string()).default(["a", "b"]),
  any: z.unknown().optional(),
  since: z.date().optional(),
  quota: z.bigint().optional(),
});

function setUp(text, name = "s.json") {
  const box = sandbox(text === undefined ? {} : { [name]: text });
  const open = ({ below = [], above = [], using = schema, ...options } = {}) =>
    box.load(using, { sources: [...below, fileStore(box.path(name)), ...above], ...options });
  return { ...box, open, text: () => box.read(name), saved: () => JSON.parse(box.read(name)) };
}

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

test("a change that would spread through a YAML anchor is refused", async () => {
  const before = "db: &db\n  host: a\nany: *db\n";
  const { open, text } = setUp(before, "s.yaml");
  const config = await open();
  expect((await failure(() => config.db.host.set("b"))).message).toContain("anchors");
  expect(text()).toBe(before);
  at(config, "any.host").set("b");
  expect(text()).toBe("db: &db\n  host: a\nany:\n  host: b\n");
});

test.each(["s.toml", "s.ts", "s.ini"])("%s is refused as a store", (name) => {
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

test("a file with a syntax error is never overwritten", async () => {
  const { open, write, text, path } = setUp("{}");
  const config = await open();
  write("s.json", '{\n  "n": 1 2\n}');
  for (const error of [await failure(() => config.n.set(2)), await failure(open())]) {
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.origin.line).toBe(2);
  }
  expect([text(), fs.readdirSync(path())]).toEqual(['{\n  "n": 1 2\n}', ["s.json"]]);
});

test("a bad value put there by hand blocks other writes, and can be mended", async () => {
  const { open, write, saved } = setUp("{}");
  const config = await open();
  write("s.json", '{ "n": "many" }');
  expect((await failure(() => config.db.port.set(2))).path).toBe("n");
  config.n.set(4);
  expect(saved()).toEqual({ n: 4 });
});

test("a write is judged with what other writers have saved", async () => {
  const using = z
    .object({ lo: z.number().default(0), hi: z.number().default(9) })
    .refine(({ lo, hi }) => lo < hi);
  const { open, saved } = setUp();
  const [one, two] = [await open({ using }), await open({ using })];
  one.lo.set(6);
  expect(() => two.hi.set(5)).toThrow(ValidationError);
  two.hi.set(7);
  expect(saved()).toEqual({ lo: 6, hi: 7 });
});

test("an edit made between the read and the rename is kept", async () => {
  const { open, write, saved } = setUp("{}");
  const config = await open();
  const edits = ['{ "n": 10 }'];
  batch(config, () => {
    for (const text of edits.splice(0)) write("s.json", text);
    config.n.set(config.n.get() + 1);
  });
  expect(saved()).toEqual({ n: 11 });
});

const systemError = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test("a rename that fails twice is tried again", async () => {
  const { open, saved } = setUp();
  const config = await open();
  vi.spyOn(fs, "renameSync")
    .mockImplementationOnce(systemError("EPERM"))
    .mockImplementationOnce(systemError("EPERM"));
  config.n.set(1);
  expect(saved()).toEqual({ n: 1 });
});

test.each([
  ["renameSync", "EPERM", "rename"],
  ["writeFileSync", "ENOSPC", "write"],
  ["fsyncSync", "EIO", "write"],
])("when %s fails with %s, nothing changes", async (call, code, operation) => {
  const { open, text, path } = setUp('{"n": 1}');
  const config = await open();
  const listener = vi.fn();
  config.subscribe(listener);
  vi.spyOn(fs, call).mockImplementation(systemError(code));
  const error = await failure(() => config.n.set(2));
  expect(error).toBeInstanceOf(FileSystemError);
  expect(error).toMatchObject({ operation, path: path("s.json"), cause: { code } });
  expect([config.n.get(), text(), fs.readdirSync(path())]).toEqual([1, '{"n": 1}', ["s.json"]]);
  expect(listener).not.toHaveBeenCalled();
});

test("a listener may write, and is called with the lock released", async () => {
  const { open, saved, path } = setUp();
  const config = await open();
  config.n.subscribe((n) => config.any.set({ n, locked: fs.existsSync(path("s.json.lock")) }));
  config.n.set(1);
  expect(saved()).toEqual({ n: 1, any: { n: 1, locked: false } });
});

test("an asynchronous schema saves through batchAsync", async () => {
  const using = z.object({
    name: z
      .string()
      .default("a")
      .refine(async (name) => name !== "taken"),
  });
  const { open, saved, path } = setUp();
  const config = await open({ using });
  expect(() => config.name.set("b")).toThrow(AsyncRequiredError);
  expect(fs.readdirSync(path())).toEqual([]);
  await expect(batchAsync(config, () => config.name.set("taken"))).rejects.toThrow(ValidationError);
  await batchAsync(config, () => config.name.set("b"));
  expect(saved()).toEqual({ name: "b" });
});

test("watchers hear each other's writes, and their own only once", async () => {
  const { open } = setUp();
  const [one, two] = [await open({ watch: true }), await open({ watch: true })];
  const heard = [[], []];
  one.n.subscribe((n) => heard[0].push(n));
  two.n.subscribe((n) => heard[1].push(n));
  one.n.set(1);
  await expect.poll(() => heard[1], { timeout: 10_000 }).toEqual([1]);
  two.n.set(2);
  await expect.poll(() => heard[0], { timeout: 10_000 }).toEqual([1, 2]);
  await Promise.all([reload(one), reload(two)]);
  expect(heard).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("a write during a slow reload is not undone by it", async () => {
  let answer;
  const slow = {
    name: "slow",
    load: () => (answer === undefined ? [] : new Promise((resolve) => (answer = resolve))),
  };
  const config = await setUp('{"n": 1}').open({ below: [slow] });
  answer = null;
  const reloading = reload(config);
  await expect.poll(() => answer).toBeTypeOf("function");
  config.n.set(2);
  answer([]);
  await reloading;
  expect(config.n.get()).toBe(2);
});
