import * as auto from "@valiconf/auto";
import * as core from "@valiconf/core";
import { type } from "arktype";
import { Schema } from "effect";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { z as z3 } from "zod3";
import { refusal } from "./conformance/suite.ts";

const schema = {
  server: { port: z.number().max(65535).default(80), host: v.optional(v.string(), "localhost") },
  db: type({ url: "string", pool: "number = 5" }),
  retries: z3.string().transform(Number),
  name: Schema.toStandardSchemaV1(Schema.String),
};

const initial = { db: { url: "u" }, retries: "3", name: "api" };

const output = {
  server: { port: 80, host: "localhost" },
  db: { url: "u", pool: 5 },
  retries: 3,
  name: "api",
};

describe.each([
  ["with adapters", auto],
  ["with no adapter", core],
])("a plain object of schemas, %s", (_name, { defineConfig }) => {
  test("shows each library's defaults and transforms", () => {
    expect(defineConfig(schema, { initial }).get()).toStrictEqual(output);
  });

  test.each([
    ["server.port", 8080, 70000],
    ["server.host", "h", 1],
    ["db.pool", 6, "x"],
    ["name", "web", 1],
  ])("has %s judged by its own library", async (path, good, bad) => {
    const node = core.at(defineConfig(schema, { initial }), path);
    node.set(good);
    expect(await refusal(() => node.set(bad))).toMatchObject({ path, actual: bad });
    expect(node.get()).toBe(good);
  });

  test("lists the problems of all libraries in one error", async () => {
    const bad = { server: { port: "x", host: 1 }, db: { url: 1 }, retries: 3 };
    const { issues } = await refusal(() => defineConfig(schema, { initial: bad }));
    const paths = issues.map(({ path }) => path).sort();
    expect(paths).toEqual(["db.url", "name", "retries", "server.host", "server.port"]);
  });

  test("refuses an undeclared key, and a scalar in place of a group", async () => {
    const config = defineConfig(schema, { initial });
    expect(await refusal(() => config.server.prot.set(1))).toMatchObject({ rule: "unknown_key" });
    expect(await refusal(() => config.server.set(1))).toMatchObject({ rule: "type" });
  });

  test("can be filled as a draft", () => {
    const config = defineConfig(schema);
    expect(config.server.port.get()).toBe(80);
    config.db.url.set("u");
    config.retries.set("3");
    expect(() => core.validate(config)).toThrow(core.ValidationError);
    config.name.set("api");
    expect(config.get()).toStrictEqual(output);
  });

  test("runs no sibling's validator on a leaf write", () => {
    let calls = 0;
    const counted = z.number().refine(() => ++calls > 0);
    const config = defineConfig({ a: counted, b: v.number() }, { initial: { a: 1, b: 1 } });
    calls = 0;
    config.b.set(2);
    expect([config.b.get(), calls]).toEqual([2, 0]);
  });

  test("waits only for the leaf that is asynchronous", async () => {
    const config = defineConfig({ user: yup.string().required(), port: z.number() });
    await core.batchAsync(config, () => config.set({ user: "u", port: 1 }));
    config.port.set(2);
    expect(() => config.user.set("other")).toThrow(core.AsyncRequiredError);
    expect(config.get()).toStrictEqual({ user: "u", port: 2 });
  });

  test("may have keys that schemas and nodes have too", () => {
    const fields = { type: z.string(), vendor: v.string(), get: type("string") };
    const values = { type: "a", vendor: "b", get: "c" };
    expect(defineConfig(fields, { initial: values }).get()).toStrictEqual(values);
  });
});
