import { ConfigLoadError, env, explain, FileSystemError, values } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { described, libraries } from "../../test/schema-libraries.ts";

const read = async (schema, from, options = {}) =>
  (await sandbox().load(schema, { sources: [env({ prefix: "APP", from, ...options })] })).get();

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  test.each([
    ["APP_DB_POOL_SIZE", "poolSize"],
    ["APP_DB__POOL_SIZE", "poolSize"],
    ["APP_DB_POOL_SIZE", "pool_size"],
    ["APP_DB__POOL_SIZE", "pool_size"],
    ["APP_DB_POOL_SIZE", "pool-size"],
  ])("%s sets db.%s", async (name, key) => {
    const schema = schemaOf({ db: s.object({ [key]: s.number() }) });
    expect(await read(schema, { [name]: "5" })).toEqual({ db: { [key]: 5 } });
  });

  test("reaches under an optional parent", async () => {
    const schema = schemaOf({ tls: s.optional(s.object({ key: s.string(), port: s.number() })) });
    const config = await read(schema, { APP_TLS_KEY: "k", APP_TLS_PORT: "1" });
    expect(config).toEqual({ tls: { key: "k", port: 1 } });
  });

  test("a name that fits two paths is an error naming both, and __ settles it", async () => {
    const schema = schemaOf({
      db: s.object({ poolSize: s.optional(s.number()) }),
      dbPool: s.optional(s.object({ size: s.optional(s.number()) })),
    });
    const error = await failure(read(schema, { APP_DB_POOL_SIZE: "5" }));
    expect(error).toBeInstanceOf(ConfigLoadError);
    expect(error.message).toMatch(/db\.poolSize and dbPool\.size.*APP_DB__POOL_SIZE/);
    expect(await read(schema, { APP_DB__POOL_SIZE: "5" })).toEqual({ db: { poolSize: 5 } });
  });

  test("makes entries of a record", async () => {
    const schema = schemaOf({
      limits: s.record(s.number()),
      services: s.record(s.object({ url: s.string() })),
    });
    const config = await read(schema, { APP_LIMITS_MAX_USERS: "3", APP_SERVICES_AUTH_URL: "u" });
    expect(config).toEqual({ limits: { max_users: 3 }, services: { auth: { url: "u" } } });
  });

  test("finds a record's key as a lower layer spells it, and changes one item of a list", async () => {
    const schema = schemaOf({ limits: s.record(s.number()), hosts: s.array(s.string()) });
    const lower = values({ limits: { maxUsers: 1 }, hosts: ["a", "b"] });
    const from = { APP_LIMITS_MAX_USERS: "3", APP_HOSTS_1: "c" };
    const config = await sandbox().load(schema, { sources: [lower, env({ prefix: "APP", from })] });
    expect(config.get()).toEqual({ limits: { maxUsers: 3 }, hosts: ["a", "c"] });
  });

  test("picks a branch of a tagged union", async () => {
    const store = s.tagged("kind", [
      s.object({ kind: s.literal("disk"), path: s.string() }),
      s.object({ kind: s.literal("s3"), retries: s.number() }),
    ]);
    const config = await read(schemaOf({ store }), {
      APP_STORE_KIND: "s3",
      APP_STORE_RETRIES: "2",
    });
    expect(config).toEqual({ store: { kind: "s3", retries: 2 } });
  });

  test("a prefixed variable that matches nothing warns, and others do not", async () => {
    const box = sandbox({}, { APP_THREADS: "1", APPLE: "1" });
    const schema = schemaOf({ port: s.withDefault(s.number(), 80) });
    const config = await box.load(schema, { sources: [env({ prefix: "APP_" })] });
    expect(config.get()).toEqual({ port: 80 });
    expect(box.warnings()).toEqual([expect.stringMatching(/^APP_THREADS: matches nothing/)]);
  });

  test("with no prefix, reads what fits and passes over the rest in silence", async () => {
    const box = sandbox();
    const from = { PORT: "1", SHELL: "sh", DB: "other", DB_FILE: box.path("absent"), DB_URL: "u" };
    const schema = schemaOf({ port: s.number(), db: s.object({ url: s.string() }) });
    const config = await box.load(schema, { sources: [env({ from })] });
    expect(config.get()).toEqual({ port: 1, db: { url: "u" } });
    expect(box.warnings()).toEqual([]);
  });

  test("_FILE reads a mounted secret, unless the schema has a key of that name", async () => {
    const box = sandbox({ secret: "0071\n" });
    const schema = schemaOf({ token: s.string(), logFile: s.string() });
    const config = await read(schema, {
      APP_TOKEN_FILE: box.path("secret"),
      APP_LOG_FILE: "a.log",
    });
    expect(config).toEqual({ token: "0071", logFile: "a.log" });
  });

  test("an explicit name wins over the prefixed one", async () => {
    const schema = schemaOf({ db: s.object({ port: s.number() }) });
    const names = { "db.port": "PGPORT" };
    const config = await read(schema, { PGPORT: "1", APP_DB_PORT: "2" }, { names });
    expect(config).toEqual({ db: { port: 1 } });
  });
});

test.each(described)("$name: a misspelt variable is told the nearest name", async (library) => {
  const { s, schemaOf } = library;
  const box = sandbox({}, { APP_DB_POOL_SZ: "1" });
  const schema = schemaOf({ db: s.object({ poolSize: s.optional(s.number()) }) });
  await box.load(schema, { sources: [env({ prefix: "APP" })] });
  expect(box.warnings()).toEqual([expect.stringContaining("did you mean APP_DB_POOL_SIZE?")]);
});

test.each(described)("$name: builds a list item by item", async ({ s, schemaOf }) => {
  const schema = schemaOf({ hosts: s.array(s.object({ port: s.number() })) });
  const config = await read(schema, { APP_HOSTS_0_PORT: "1", APP_HOSTS_1_PORT: "2" });
  expect(config).toEqual({ hosts: [{ port: 1 }, { port: 2 }] });
});

test("the remedy for an ambiguous name works for a top-level key too", async () => {
  const schema = z.object({ db: z.object({ url: z.string() }).optional(), dbUrl: z.string() });
  const { message } = await failure(read(schema, { APP_DB_URL: "u" }));
  expect(message).toContain("write APP_DB__URL or APP_DBURL");
  expect(await read(schema, { APP_DBURL: "u" })).toEqual({ dbUrl: "u" });
});

test("a secret given both ways, or in a missing file, is an error", async () => {
  const box = sandbox({ secret: "s" });
  const schema = z.object({ token: z.string() });
  const both = await failure(read(schema, { APP_TOKEN: "t", APP_TOKEN_FILE: box.path("secret") }));
  expect(both.message).toMatch(/APP_TOKEN_FILE.*APP_TOKEN is set too/);
  const wide = await failure(read(schema, { APP_TOKEN: "t", APP_TOKEN__FILE: box.path("secret") }));
  expect(wide.message).toMatch(/APP_TOKEN__FILE.*APP_TOKEN is set too/);
  const missing = await failure(read(schema, { APP_TOKEN_FILE: box.path("absent") }));
  expect(missing).toBeInstanceOf(FileSystemError);
  expect(missing.path).toBe(box.path("absent"));
});

test("a variable refines an object given as JSON, and each keeps its own origin", async () => {
  const box = sandbox({}, { APP_DB: '{"host":"h","port":1}', APP_DB_PORT: "2" });
  const schema = z.object({ db: z.object({ host: z.string(), port: z.number() }) });
  const config = await box.load(schema, { sources: [env({ prefix: "APP" })] });
  expect(config.db.get()).toEqual({ host: "h", port: 2 });
  expect(explain(config.db.host).origin.name).toBe("APP_DB");
  expect(explain(config.db.port).origin.name).toBe("APP_DB_PORT");
});

test("the environment's values are never expanded", async () => {
  expect(await read(z.object({ a: z.string() }), { APP_A: "${HOME}" })).toEqual({ a: "${HOME}" });
});
