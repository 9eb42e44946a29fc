import { explain, ValidationError } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { libraries } from "../test/schema-libraries.ts";

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  test("one error lists every problem with the place to mend it", async () => {
    const box = sandbox(
      { "config/default.yaml": "port: 70000\nhosts:\n  - a\n  - 1\n", ".env": "\nAPP_DEBUG=x" },
      { APP_DB_POOL: "many" },
    );
    const schema = schemaOf({
      port: s.between(1, 65535),
      hosts: s.array(s.string()),
      debug: s.boolean(),
      db: s.object({ url: s.string(), pool: s.number() }),
    });
    const error = await failure(box.load(schema, { name: "app" }));
    expect(error).toBeInstanceOf(ValidationError);
    const file = box.path("config/default.yaml");
    expect(Object.fromEntries(error.issues.map(({ path, origin }) => [path, origin]))).toEqual({
      port: { source: "directory", file, line: 1, column: 7 },
      "hosts[1]": { source: "directory", file, line: 4, column: 5 },
      debug: { source: "dotenv", file: box.path(".env"), line: 2, column: 11, name: "APP_DEBUG" },
      "db.pool": { source: "env", name: "APP_DB_POOL" },
      "db.url": { source: "env", name: "APP_DB_URL" },
    });
  });

  test("a bad value that a higher layer replaces is no problem", async () => {
    const box = sandbox({ ".env": "APP_DEBUG=maybe" }, { APP_DEBUG: "no" });
    const config = await box.load(schemaOf({ debug: s.boolean() }), { name: "app" });
    expect(config.get()).toEqual({ debug: false });
  });
});

test("explain lists what a value beat, highest first, and a write goes on top", async () => {
  const box = sandbox({ "app.json": '{\n  "port": 2\n}' }, { APP_PORT: "3" });
  const schema = z.object({ port: z.number().default(0) });
  const config = await box.load(schema, { name: "app", initial: { port: 1 } });
  config.port.set(4);
  expect(explain(config.port)).toEqual({
    value: 4,
    origin: { source: "set" },
    overridden: [
      { value: 3, origin: { source: "env", name: "APP_PORT" } },
      { value: 2, origin: { source: "discover", file: box.path("app.json"), line: 2, column: 11 } },
      { value: 1, origin: { source: "initial" } },
      { value: 0, origin: { source: "default" } },
    ],
  });
});

test("the variable suggested for a missing value is one that would be accepted", async () => {
  const schema = z.object({ db: z.object({ url: z.string() }), dbUrl: z.string().optional() });
  const { origin } = await failure(sandbox().load(schema, { name: "app" }));
  const config = await sandbox({}, { [origin.name]: "u" }).load(schema, { name: "app" });
  expect(config.get()).toEqual({ db: { url: "u" } });
});
