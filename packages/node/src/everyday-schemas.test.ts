import { inspect } from "node:util";
import { argv, defineConfig, env, explain, file, fileStore, redact, values } from "@valiconf/node";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";

async function fromYaml(text, schema, options) {
  const box = sandbox({ "a.yaml": text });
  return box.load(schema, { sources: [file(box.path("a.yaml"))], ...options });
}

test("a layer that picks another branch of a union is not beaten by the one below", async () => {
  const db = z.union([
    z.object({ file: z.string() }),
    z.object({ host: z.string(), port: z.number().optional() }),
  ]);
  const schema = z.object({ db: db.default({ file: "dev.db" }) });
  expect((await fromYaml("db: { host: prod }", schema)).db.get()).toEqual({ host: "prod" });
  const sources = [
    values({ db: { file: "a" } }),
    values({ db: { host: "b" } }),
    values({ db: { port: 1 } }),
  ];
  const config = await sandbox().load(schema, { sources, unknownKeys: "error" });
  expect(config.db.get()).toEqual({ host: "b", port: 1 });
});

const reshaped = z
  .object({ USER: z.string(), PASSWORD: z.string().min(3) })
  .transform(({ USER, PASSWORD }) => ({
    password: PASSWORD,
    url: new URL(`pg://${USER}:${PASSWORD}@h`),
    dsn: `${USER}:${PASSWORD}`,
  }));

test("a secret that a transform moves or quotes stays masked", () => {
  const config = defineConfig(reshaped, {
    initial: { USER: "app", PASSWORD: "hunter2" },
    secrets: ["PASSWORD"],
  });
  expect(redact(config)).toEqual({ password: "[secret]", url: "[secret]", dsn: "[secret]" });
  expect(inspect([config.dsn, explain(config.password)])).not.toContain("hunter2");
});

test("a secret named by its output path is masked in errors about the input", async () => {
  const error = await failure(() =>
    defineConfig(reshaped, { initial: { USER: "app", PASSWORD: "hu" }, secrets: ["password"] }),
  );
  expect(error).toMatchObject({ path: "PASSWORD", actual: "[secret]" });
});

test("a secret that the schema cannot have is an error", () => {
  expect(() => defineConfig({ db: { password: z.string() } }, { secrets: ["db.pasword"] })).toThrow(
    "no db.pasword",
  );
});

test("a value that starts with a dash is not spelt out in warnings", async () => {
  const box = sandbox();
  await box.load({ name: z.string().optional() }, { sources: [argv({ args: ["-hunter2"] })] });
  expect(box.warnings()).toHaveLength(1);
});

test("Zod's output default keeps its transformed parts, or the write is refused", async () => {
  const log = z
    .object({ json: z.stringbool(), level: z.string() })
    .default({ json: false, level: "info" });
  const seconds = z.number().transform((value) => value * 1000);
  const retry = z
    .object({ wait: seconds.default(1000), times: z.number() })
    .default({ wait: 5000, times: 1 });
  const config = defineConfig({ log, retry });
  config.log.level.set("debug");
  expect(config.log.get()).toEqual({ json: false, level: "debug" });
  expect(await failure(() => config.retry.times.set(2))).toMatchObject({
    path: "retry.wait",
    message: expect.stringContaining("prefault"),
  });
  expect(config.retry.wait.get()).toBe(5000);
});

test.each([
  ["Zod", z.record(z.enum(["EU", "US"]), z.number())],
  ["Valibot", v.record(v.picklist(["EU", "US"]), v.number())],
])("%s: variables find a record's enum keys in their own case", async (_, quota) => {
  const config = await sandbox().load(
    { quota },
    { sources: [env({ from: { QUOTA_EU: "1", QUOTA_US: "2" } })] },
  );
  expect(config.quota.get()).toEqual({ EU: 1, US: 2 });
});

test("a YAML section that is all commented out says nothing, and null is still null", async () => {
  const server = z.object({ port: z.number().default(80) });
  const schema = z.object({ server, proxy: server.nullable().default({ port: 1 }) });
  const config = await fromYaml("server:\n  # port: 4\nproxy:\n", schema, {
    initial: { server: { port: 81 } },
  });
  expect(config.get()).toEqual({ server: { port: 81 }, proxy: null });
  expect((await failure(fromYaml("server: null", schema))).actual).toBe(null);
});

test('a quoted "false" is false under coercion, and a bare number for a string gets a hint', async () => {
  expect((await fromYaml('a: "false"', { a: z.coerce.boolean() })).a.get()).toBe(false);
  expect((await failure(fromYaml('a: "false"', { a: z.boolean() }))).rule).toBe("type");
  expect((await failure(fromYaml("a: 2", { a: z.string() }))).message).toContain(
    "put it in quotes",
  );
});

test("a migration that renames keys keeps their spelling", async () => {
  const box = sandbox({ "s.yaml": "ver: 1.10\nzip: 01234\nid: 12345678901234567890\n" });
  const migrations = { 1: ({ ver, zip, id }) => ({ app: { ver }, postcode: zip, key: id }) };
  const text = z.coerce.string();
  const open = () =>
    box.load(
      { app: { ver: text }, postcode: text, key: text },
      { sources: [fileStore(box.path("s.yaml"), { migrations })] },
    );
  const expected = { app: { ver: "1.10" }, postcode: "01234", key: "12345678901234567890" };
  expect([(await open()).get(), (await open()).get()]).toEqual([expected, expected]);
});

test("writing one item does not save another source's secret with its array", async () => {
  const box = sandbox();
  const config = await box.load(
    { servers: z.array(z.object({ host: z.string(), token: z.string() })) },
    {
      sources: [
        values({ servers: [{ host: "a", token: "hunter2" }] }),
        fileStore(box.path("s.json")),
      ],
      secrets: ["servers.*.token"],
    },
  );
  expect((await failure(() => config.servers[0].host.set("b"))).code).toBe("not_storable");
  config.servers[0].token.set("mine");
  config.servers[0].host.set("b");
  expect(JSON.parse(box.read("s.json"))).toEqual({ servers: [{ host: "b", token: "mine" }] });
});

test("a first run can load as a draft and save what it lacks", async () => {
  const box = sandbox();
  const open = (partial) =>
    box.load({ token: z.string() }, { sources: [fileStore(box.path("s.json"))], partial });
  (await open(true)).token.set("t");
  expect((await open(false)).token.get()).toBe("t");
});

test("what is not a source is named", async () => {
  await expect(sandbox().load({}, { sources: ["a.yaml"] })).rejects.toThrow(
    "sources[0] is not a source",
  );
});
