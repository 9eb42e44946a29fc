import { defineConfig, env, loadConfigSync, values } from "@valiconf/auto";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";

test("a rule that points at a key with no input names the source of its section", () => {
  const pool = z
    .object({ min: z.int().default(2), max: z.int().default(10) })
    .refine(({ min, max }) => min <= max, { path: ["min"] });
  const sources = [values({ pool: { max: 1 } }), env({ prefix: "SHOP", from: {} })];
  expect(() => loadConfigSync({ pool }, { sources })).toThrow(
    expect.objectContaining({ path: "pool.min", origin: { source: "values" } }),
  );
});

test.each([
  ["Zod", (message) => z.record(z.string().regex(/^[a-z]+$/, message), z.any())],
  ["Valibot", (message) => v.record(v.pipe(v.string(), v.regex(/^[a-z]+$/, message)), v.any())],
])("%s: a record says why it refuses a key", (_, record) => {
  const define = (message, tenants) => () =>
    defineConfig(
      { tenants: record(message) },
      { secrets: ["tenants.*.key"], initial: { tenants } },
    );
  const tenants = { "Big Corp": { key: "k" } };
  expect(define("lower case only", tenants)).toThrow('tenants["Big Corp"]  lower case only');
  expect(define(undefined, tenants)).toThrow(/invalid key, expected .*\[a-z\]/);
  expect(define(undefined, { "key hunter2": null })).toThrow('tenants["[secret]"]');
});
