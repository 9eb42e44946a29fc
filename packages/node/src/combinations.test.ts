import { spawn } from "node:child_process";
import { once } from "node:events";
import { inspect } from "node:util";
import {
  batchAsync,
  Config,
  ConfigError,
  defineConfig,
  file,
  fileStore,
  redact,
  reload,
  reset,
  values,
} from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { setUp } from "../test/store.ts";

const eventually = (look) => expect.poll(look, { timeout: 10_000 });

test("a removed record entry takes its unknown keys with it", async () => {
  const using = z.object({
    servers: z.record(z.string(), z.object({ host: z.string().default("h") })).default({}),
  });
  const { open, saved } = setUp('{ "servers": { "a": { "host": "x", "note": 1 } } }');
  (await open({ using })).servers.set({});
  expect(saved()).toEqual({ servers: {} });
});

test("an unknown key is not kept where the schema would refuse it", async () => {
  const using = z.object({ db: z.strictObject({ host: z.string() }) });
  const { open, saved, write } = setUp('{ "db": { "host": "a" } }');
  const config = await open({ using });
  write("s.json", '{ "db": { "host": "a", "note": 1 } }');
  config.db.set({ host: "b" });
  expect(saved()).toEqual({ db: { host: "b" } });
});

test("a secret that a transform trims, moves or quotes is masked, in a check's error too", async () => {
  const db = z
    .object({ password: z.string().trim(), pin: z.number() })
    .transform(({ password, pin }) => ({ url: `pg://u:${password}@h`, code: pin }));
  const config = defineConfig(
    { n: z.number().default(1), db },
    {
      initial: { db: { password: "hunter2\n", pin: 4711 } },
      secrets: ["db.password", "db.pin"],
      check: ({ n }) => n > 5 && "too big",
    },
  );
  expect(redact(config.db)).toEqual({ url: "[secret]", code: "[secret]" });
  expect(inspect(await failure(() => config.n.set(9)), { depth: null })).not.toMatch(
    /hunter2|4711/,
  );
});

test("a new tag in a store gives what a restart gives", async () => {
  const using = z.object({
    db: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("pg"), host: z.string().default("local") }),
      z.object({ kind: z.literal("mem") }),
    ]),
  });
  const { open, write } = setUp('{ "db": { "kind": "mem" } }');
  const config = await open({ using, below: [values({ db: { kind: "pg", host: "prod" } })] });
  write("s.json", '{ "db": { "kind": "pg" } }');
  await reload(config);
  expect(config.db.get()).toEqual({ kind: "pg", host: "prod" });
});

test("a key of 0 does not turn an object into an array", () => {
  const config = Config.create({});
  for (const key of ["a", 0, "b"]) config.map[key].set(1);
  config.list[0].set(1);
  reset(config.other);
  expect(config.get()).toEqual({ map: { a: 1, 0: 1, b: 1 }, list: [1] });
});

test("a secret object or array is saved leaf by leaf", async () => {
  const using = z.object({
    login: z.record(z.string(), z.string()).default({}),
    tokens: z.array(z.string()),
  });
  const { open, saved } = setUp('{ "tokens": ["a", "b"] }');
  const config = await open({ using, secrets: ["login", "tokens"] });
  config.login.user.set("u");
  config.login.password.set("p");
  config.tokens[0].set("c");
  expect(saved()).toEqual({ tokens: ["c", "b"], login: { user: "u", password: "p" } });
});

test.each([
  ["a write", '{ "port": "bad" }', (config) => config.port.set(3)],
  ["hand", "{ bad", (_, box) => box.write("s.json", "{}")],
])("an edit that a bad store held back arrives once it is mended by %s", async (_, bad, mend) => {
  const box = sandbox({ "a.json": { host: "old" }, "s.json": "{}" });
  const sources = [file(box.path("a.json")), fileStore(box.path("s.json"))];
  const config = await box.load(
    { host: z.string(), port: z.number().default(1) },
    { sources, watch: true },
  );
  box.write("s.json", bad);
  box.write("a.json", { host: "new" });
  await eventually(() => box.errors).not.toEqual([]);
  mend(config, box);
  await eventually(() => config.host.get()).toBe("new");
});

test("a write waits for an editor that has truncated the store", async () => {
  const { open, saved, path } = setUp('{ "n": 1 }');
  const config = await open();
  const editor = `const fs = require("node:fs"), fd = fs.openSync(process.argv[1], "w");
    fs.writeSync(1, "open");
    setTimeout(() => fs.writeSync(fd, '{ "n": 9 }'), 100);`;
  await once(spawn(process.execPath, ["-e", editor, path("s.json")]).stdout, "data");
  config.db.port.set(2);
  expect(saved()).toEqual({ n: 9, db: { port: 2 } });
});

test("a truncated store does not go back to before the last write", async () => {
  const { open, write } = setUp('{ "n": 1 }');
  const config = await open({ watch: true });
  config.n.set(2);
  write("s.json", "");
  await reload(config);
  expect(config.n.get()).toBe(2);
});

test("an object given in part as initial takes required keys from its default", () => {
  const db = z
    .object({ host: z.string(), port: z.number(), note: z.string().optional() })
    .default({ host: "h", port: 1, note: "n" });
  expect(defineConfig({ db }, { initial: { db: { port: 2 } } }).db.get()).toEqual({
    host: "h",
    port: 2,
  });
});

test("a listener loop through batchAsync is cut", async () => {
  const onError = vi.fn();
  const config = defineConfig({ n: z.number().default(0) }, { onError });
  config.n.subscribe((n) => n < 1000 && batchAsync(config, () => config.n.set(n + 1)));
  config.n.set(1);
  await eventually(() => onError.mock.calls).toMatchObject([[{ code: "listener_loop" }]]);
});

test("a draft's tuple is filled from its first place", () => {
  const config = defineConfig({ pair: z.tuple([z.number(), z.number()]) });
  config.pair[0].set(1);
  config.pair[1].set(2);
  expect(config.pair.get()).toEqual([1, 2]);
});

test("a reload is judged again if a write overtakes its refusal", async () => {
  let data = { lo: 1, name: "old" };
  let meanwhile;
  const name = z.string().refine(async () => meanwhile?.() ?? true);
  const config = await sandbox().load(
    { lo: z.number(), name },
    { sources: [{ name: "data", load: () => ({ data }) }] },
  );
  data = { lo: "bad", name: "new" };
  meanwhile = () => {
    meanwhile = undefined;
    queueMicrotask(() => config.lo.set(4));
  };
  expect([await reload(config), config.get()]).toEqual([true, { lo: 4, name: "new" }]);
});

test("what a source's save throws becomes a ConfigError", async () => {
  const source = { name: "own", load: () => ({ data: {} }), save: () => JSON.parse("{") };
  const config = await sandbox().load({ n: z.number().optional() }, { sources: [source] });
  const error = await failure(() => config.n.set(1));
  expect([error instanceof ConfigError, error.cause.name]).toEqual([true, "SyntaxError"]);
});
