import { Type } from "@sinclair/typebox";
import { defineConfig, env, loadConfig, ValidationError, values } from "@valiconf/auto";
import { fromJsonSchema, fromRules } from "@valiconf/json-schema";
import Type1 from "typebox";
import { describe, expect, test } from "vitest";

const typebox = (T) =>
  fromJsonSchema(
    T.Object({
      server: T.Object({ port: T.Integer({ minimum: 1, maximum: 65535 }) }),
      level: T.Optional(T.Union([T.Literal("info"), T.Literal("debug")])),
      name: T.Optional(T.String({ pattern: "^[a-z]+$", minLength: 2 })),
    }),
  );

function refusal(write) {
  try {
    write();
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  throw new Error("The write was accepted");
}

describe.each([
  ["TypeBox 0.x", typebox(Type)],
  ["TypeBox 1", typebox(Type1)],
  [
    "rules",
    fromRules([
      { path: "server.port", required: true, type: "integer", min: 1, max: 65535 },
      { path: "level", enum: ["info", "debug"] },
      { path: "name", type: "string", pattern: /^[a-z]+$/, min: 2 },
    ]),
  ],
])("%s", (_, schema) => {
  test.each([
    ["server.port", 70000, "max", "<= 65535"],
    ["server.port", "80", "type", "number"],
    ["server.port", 1.5, "type", "integer"],
    ["level", "loud", "enum", 'one of "info", "debug"'],
    ["name", "a", "min", ">= 2 characters"],
    ["name", "A1", "pattern", "text matching /^[a-z]+$/"],
  ])("refuses %s = %j", (path, actual, rule, expected) => {
    const config = defineConfig(schema, { initial: { server: { port: 80 } } });
    const node = path.split(".").reduce((parent, key) => parent[key], config);
    expect(refusal(() => node.set(actual)).issues).toMatchObject([
      { path, actual, rule, expected },
    ]);
    expect(config.get()).toEqual({ server: { port: 80 } });
  });

  test("starts as a draft", () => {
    const config = defineConfig(schema);
    config.name.set("web");
    config.server.port.set(80);
    expect(config.get()).toEqual({ name: "web", server: { port: 80 } });
  });

  test("converts variables, and names the one that is missing", async () => {
    const load = (from) => loadConfig(schema, { sources: [env({ prefix: "APP", from })] });
    const config = await load({ APP_SERVER_PORT: "80", APP_LEVEL: "debug" });
    expect(config.get()).toEqual({ server: { port: 80 }, level: "debug" });
    await expect(load({})).rejects.toThrow("set APP_SERVER_PORT");
  });

  test("is a Standard Schema, and may be part of a plain object", () => {
    expect(schema["~standard"].validate({ server: { port: 0 } }).issues).toEqual([
      { path: ["server", "port"], message: "expected >= 1" },
    ]);
    const config = defineConfig({ app: schema }, { initial: { app: { server: { port: 80 } } } });
    expect(refusal(() => config.app.server.port.set(0)).path).toBe("app.server.port");
  });
});

test("JSON Schema: defaults, references, formats, tuples and undeclared keys", async () => {
  const schema = fromJsonSchema({
    type: "object",
    required: ["db"],
    properties: {
      db: { $ref: "#/definitions/db" },
      pair: { type: "array", items: [{ type: "string" }, { type: "number" }] },
      "a/b": { type: "string", format: "email", errorMessage: "give an address" },
    },
    definitions: { db: { type: "object", properties: { pool: { type: "number", default: 4 } } } },
  });
  const given = {};
  const config = await loadConfig(schema, {
    sources: [values(given), env({ from: { PAIR: "1,2" } })],
  });
  expect(config.get()).toEqual({ db: { pool: 4 }, pair: ["1", 2] });
  expect(given).toEqual({});
  expect(refusal(() => config.pair[1].set("x")).path).toBe("pair[1]");
  expect(refusal(() => config.db.pol.set(1)).message).toContain('did you mean "pool"');
  expect(refusal(() => config["a/b"].set("x")).issues).toMatchObject([
    { keys: ["a/b"], rule: "format", message: "give an address" },
  ]);
});

test("an invalid JSON Schema is named as such", () => {
  expect(() => fromJsonSchema({ type: "nmber" })).toThrow(/Invalid JSON Schema/);
});

test("rules: validators, messages and keys that no rule names", () => {
  const config = defineConfig(
    fromRules([
      { path: "even", validator: (n) => n % 2 === 0, message: "must be even" },
      { path: "word", validator: (text) => text !== "no" || "not that word" },
    ]),
    { initial: { other: 1 } },
  );
  expect(refusal(() => config.even.set(3)).issues[0].message).toBe("must be even");
  expect(refusal(() => config.word.set("no")).issues[0].message).toBe("not that word");
  config.even.set(4);
  expect(config.get()).toEqual({ other: 1, even: 4 });
});
