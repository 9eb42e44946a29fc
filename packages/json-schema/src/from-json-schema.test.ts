// biome-ignore-all lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema
import { at, defineConfig, env, loadConfigSync, values } from "@valiconf/auto";
import { fromJsonSchema } from "@valiconf/json-schema";
import { describe, expect, test } from "vitest";

const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const integer = { type: "integer" };
const port = { ...integer, default: 80 };
const load = (schema, ...sources) => loadConfigSync(schema, { sources, unknownKeys: "error" });
const output = (json, input) => load(fromJsonSchema(json), values(input)).get();

describe("defaults", () => {
  const kind = (name, more) =>
    object({ kind: { const: name }, ...more }, { additionalProperties: false });
  const kinds = { oneOf: [kind("tcp", { port }), kind("pipe", {})] };
  const ifTls = { if: { required: ["tls"] }, then: object({ port }) };

  test.each([
    ["behind $ref", object({ port: { $ref: "#/$defs/port" } }, { $defs: { port } }), {}],
    ["behind allOf", object({ port: { allOf: [port] } }), {}],
    ["in the matching branch", kinds, { kind: "tcp" }],
    ["in a branch that needs it", { anyOf: [object({ port }, { required: ["port"] })] }, {}],
    ["under a condition that holds", object({}, ifTls), { tls: true }],
    [
      "under a key that is there",
      object({}, { dependentSchemas: { a: object({ port }) } }),
      { a: 1 },
    ],
    [
      "beside one that breaks a rule",
      object({ a: port, port }, { dependentRequired: { a: ["b"] } }),
      {},
    ],
  ])("one is filled in %s", (_, json, input) => {
    expect(output(json, input)).toEqual({ ...input, port: 80 });
  });

  test.each([
    ["does not fit", object({ port: { ...integer, default: null } }), {}],
    ["is of another branch", kinds, { kind: "pipe" }],
    ["is under a condition that fails", object({}, ifTls), {}],
    ["is forbidden further up", object({ port }, { not: { required: ["port"] } }), {}],
    ["holds itself", object({ next: { $ref: "#", default: {} } }), {}],
  ])("one is left out that %s", (_, json, input) => {
    expect(output(json, input)).toEqual(input);
  });

  test("an unfit default does not lie under a write", () => {
    const db = object({ a: integer, b: integer }, { default: { a: "none" } });
    const config = defineConfig(fromJsonSchema(object({ db })));
    config.db.b.set(1);
    expect(config.get()).toEqual({ db: { b: 1 } });
  });

  test("items, tuples and default objects get theirs", () => {
    const json = object({
      list: { type: "array", items: object({ port }) },
      pair: { type: "array", items: [integer, port] },
      db: object({ port }, { default: {}, required: ["port"] }),
    });
    expect(output(json, { list: [{}], pair: [1] })).toEqual({
      list: [{ port: 80 }],
      pair: [1, 80],
      db: { port: 80 },
    });
  });
});

describe("declared keys", () => {
  const pool = object({ maxSize: integer });
  const own = { name: { type: "string" } };
  test.each([
    ["then", object(own, { if: { required: ["name"] }, then: pool })],
    ["else", object(own, { if: { required: ["name"] }, else: pool })],
    ["allOf", { allOf: [object(own), pool] }],
    ["anyOf beside properties", object(own, { anyOf: [pool, { required: ["name"] }] })],
    ["dependentSchemas", object(own, { dependentSchemas: { name: pool } })],
    ["$ref beside properties", { $ref: "#/$defs/a~1b%20c", properties: own }],
    ["$id", { $ref: "pool.json" }],
    ["$anchor", { $ref: "#pool" }],
    ["a pointer inside an $id", { $ref: "outer.json#/$defs/inner" }],
  ])("%s", (_, db) => {
    const $defs = {
      "a/b c": pool,
      byId: { $id: "pool.json", ...pool },
      byAnchor: { $anchor: "pool", ...pool },
      outer: { $id: "outer.json", $defs: { inner: { $ref: "#/$defs/last" }, last: { ...pool } } },
    };
    const schema = fromJsonSchema(object({ db }, { $defs }));
    const config = load(schema, env({ prefix: "APP", from: { APP_DB_MAX_SIZE: "5" } }));
    expect(config.get()).toEqual({ db: { maxSize: 5 } });
    config.db.maxSize.set(6);
    expect(config.db.maxSize.get()).toBe(6);
    expect(() => config.db.maxSise.set(1)).toThrow('did you mean "maxSize"');
  });

  test("a pattern's keys and the other keys each have their own type", () => {
    const schema = fromJsonSchema({
      type: "object",
      patternProperties: { "^x\\-": pool },
      additionalProperties: object(own),
    });
    const config = defineConfig(schema);
    at(config, "x-a.maxSize").set(1);
    expect(() => at(config, "b.maxSize").set(1)).toThrow("unknown key");
  });
});

describe("a map of properties", () => {
  test.each([[{ port }], [{ items: port, port }], [{ type: { type: "string" }, port }]])(
    "%j is refused",
    (json) => expect(() => fromJsonSchema(json)).toThrow(/"port" is not a keyword.*Wrap/),
  );

  test.each([
    [{}],
    [{ $defs: { port }, definitions: { port }, default: {} }],
    [{ properties: { port }, "x-form": { order: 1 } }],
    [{ additionalProperties: port, form: { order: 1 } }],
    [{ $ref: "#/components/app", components: { app: object({ port }) } }],
  ])("%j is not one", (json) => {
    expect(output(json, { port: 1 })).toEqual({ port: 1 });
  });
});

describe("drafts", () => {
  test.each([
    ["http://json-schema.org/draft-04/schema#", { minimum: 0, exclusiveMinimum: true }],
    [undefined, { minimum: 0, exclusiveMinimum: true }],
    ["http://json-schema.org/draft-06/schema#", { exclusiveMinimum: 0 }],
    ["https://json-schema.org/draft-07/schema", { exclusiveMinimum: 0 }],
    ["https://json-schema.org/draft/2019-09/schema", { exclusiveMinimum: 0 }],
  ])("%s", ($schema, bound) => {
    const json = object({ port: { ...port, ...bound } }, { $schema });
    expect(output(json, {})).toEqual({ port: 80 });
    expect(() => output(json, { port: 0 })).toThrow("expected > 0");
  });

  test("an unsupported one is named", () => {
    const $schema = "http://json-schema.org/draft-03/schema#";
    expect(() => fromJsonSchema({ $schema })).toThrow(/draft-03.*only drafts 4, 6, 7/);
  });

  test("data that looks like a keyword does not choose one", () => {
    const json = object({ a: { default: { items: [] } }, b: { prefixItems: [integer] } });
    expect(() => output(json, { b: ["x"] })).toThrow("expected number");
  });

  test("a target is served only if the keywords mean the same there", () => {
    const as = (json, target) => fromJsonSchema(json)["~standard"].jsonSchema.input({ target });
    expect(as(object({ port }), "draft-07")).toEqual(object({ port }));
    expect(as({ items: [port] }, "draft-07")).toEqual({ items: [port] });
    expect(() => as({ items: [port] }, "draft-2020-12")).toThrow("written in draft-07");
  });
});
