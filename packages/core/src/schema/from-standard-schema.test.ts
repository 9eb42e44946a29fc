// biome-ignore-all lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema
import { defineConfig } from "@valiconf/core";
import { expect, test } from "vitest";

const standard = (props) => ({
  "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }), ...props },
});

test("an issue's path may be text", () => {
  const schema = standard({ validate: () => ({ issues: [{ message: "no", path: "db.port" }] }) });
  expect(() => defineConfig(schema, { initial: { db: { port: 1 } } })).toThrow(
    expect.objectContaining({ keys: ["db", "port"] }),
  );
});

const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const pool = object({ size: { type: "number" } });

test.each([
  ["then", object({}, { if: {}, then: pool })],
  ["allOf", object({}, { allOf: [{ if: {}, then: pool }] })],
  ["dependentSchemas", object({}, { dependentSchemas: { a: pool } })],
  ["unevaluatedProperties", object({}, { unevaluatedProperties: true })],
  ["$ref beside properties", { $ref: "#/$defs/pool", properties: {} }],
  ["an anchor", { $ref: "#pool" }],
])("with no adapter, a key declared through %s is not called unknown", (_, db) => {
  const input = () => object({ db }, { $defs: { pool: { $anchor: "pool", ...pool } } });
  const config = defineConfig(standard({ jsonSchema: { input } }), { initial: { db: {} } });
  config.db.size.set(1);
  expect(config.get()).toEqual({ db: { size: 1 } });
});
