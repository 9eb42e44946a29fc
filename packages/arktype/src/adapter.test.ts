import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Shape, Verdict } from "@valiconf/core";
import { scope, type } from "arktype";
import { describe, expect, test } from "vitest";
import { arktypeAdapter } from "./adapter.ts";

const shapeOf = (schema: unknown): Shape => arktypeAdapter(schema as StandardSchemaV1) as Shape;

/** Each finding as "path rule: expected (message)". */
function report(schema: unknown, input: unknown): string[] {
  const verdict = shapeOf(schema).validate?.(input) as Verdict;
  const issues = verdict.issues ?? [];
  return issues.map(({ keys, rule, expected, message }) =>
    `${keys.join(".")} ${rule}: ${expected}${message ? ` (${message})` : ""}`.trim(),
  );
}

const plain = type({ a: "number" });
const tagged = type({ k: "'a'", x: "number" }).or({ k: "'b'", x: "string" });

describe("transparency", () => {
  test.each(
    Object.entries({
      object: plain,
      reject: plain.onUndeclaredKey("reject"),
      delete: plain.onUndeclaredKey("delete"),
      defaults: type({ a: "number = 1", b: "string.trim" }),
      nullable: plain.or("null"),
      described: plain.describe("d"),
      brand: plain.brand("b"),
      readonly: plain.readonly(),
      array: plain.array(),
      tuple: type(["string", "number?"]),
      rest: type(["string", "...", "number[]"]),
      record: type("Record<string, number>"),
    }),
  )("%s is transparent", (_, schema) => expect(shapeOf(schema).transparent).toBe(true));

  test.each(
    Object.entries({
      narrow: plain.narrow(() => true),
      wrapped: plain.narrow(() => true).or("null"),
      filter: plain.filter(() => true),
      pipe: plain.pipe((v) => v),
      min: type("string[] > 0"),
      max: type("string[] < 3"),
      tagged,
      postfix: type(["...", "number[]", "string"]),
      key: type({ "[/^a/]": "number" }),
      indexed: type({ a: "number", "[string]": "number > 0" }),
      indexedList: type("number[]").and({ "[string]": "number > 0" }),
      narrowedTuple: type(["string"]).narrow(() => true),
    }),
  )("%s is not transparent", (_, schema) => expect(shapeOf(schema).transparent).toBeFalsy());
});

test("describes the input", () => {
  const shape = shapeOf(
    type({ port: "string.numeric.parse = '3'", "on?": "boolean", id: "string.uuid" }),
  );
  expect(shape.keys).toEqual(["port", "on", "id"]);
  expect(shape.child?.("port")).toMatchObject({
    kind: "string",
    optional: true,
  });
  expect(shape.child?.("port")?.default?.()).toBe("3");
  expect(shape.child?.("port")?.validate?.(undefined)).toEqual({ value: 3 });
  expect(shape.child?.("on")).toMatchObject({ kind: "boolean", optional: true, values: undefined });
  expect(shape.child?.("toString")).toBeUndefined();
  expect(shapeOf(type("1 | 2 | null").describe("d"))).toMatchObject({
    kind: "number",
    values: [1, 2],
    nullable: true,
  });
  expect(shapeOf(type("string | boolean")).options?.map(({ kind }) => kind)).toEqual([
    "string",
    "boolean",
  ]);
  expect(shapeOf(type("Date")).kind).toBe("date");
});

test("follows recursion", () => {
  const { node } = scope({ node: { n: "number", "next?": "node | null" } }).export();
  const next = shapeOf(node).child?.("next")?.child?.("next");
  expect(next).toMatchObject({ keys: ["n", "next"], nullable: true });
  expect(next?.validate?.({ n: 1 })).toEqual({ value: { n: 1 } });
});

test.each<[unknown, unknown, ...string[]]>([
  [type("number"), Number.NaN, "type: number"],
  [type("boolean"), 1, "type: boolean"],
  [type("Date"), 1, "type: date"],
  [type("string[]"), 1, "type: array"],
  [type("string[]").describe("hosts"), 1, "type: array"],
  [type("string | null"), 1, "type: string"],
  [type("number.integer <= 1"), 1.5, "type: integer"],
  [type("number > 0"), 0, "min: > 0"],
  [type("string >= 3"), "a", "min: >= 3 characters"],
  [plain.array().atLeastLength(1, "Add one"), [], "min: >= 1 item (Add one)"],
  [type("string.email"), "x", "format: a valid email"],
  [type("string.url").describe("d"), "x", "format: a valid url"],
  [type("string.ip"), "x", "format: a valid ip"],
  [type(/a/), "x", "pattern: text matching /a/"],
  [type("'a' | 'b'"), 1, 'enum: one of "a", "b"'],
  [type({ a: "'a' | 'b'" }), { a: "c" }, 'a enum: one of "a", "b"'],
  [plain, {}, "a type: number"],
  [
    plain.onUndeclaredKey("reject"),
    { a: 1, b: 1, c: 1 },
    "b unknown_key: a known key",
    "c unknown_key: a known key",
  ],
  [
    plain.narrow((_, ctx) => ctx.reject({ relativePath: ["a"], message: "No" })),
    { a: 1 },
    "a custom: a valid value (No)",
  ],
  [plain.narrow((_, ctx) => ctx.mustBe("odd")), { a: 1 }, "custom: a valid value (must be odd)"],
  [plain.narrow(() => false), { a: 1 }, "custom: a valid value"],
  [tagged, { k: "c" }, 'k enum: one of "a", "b"'],
  [tagged, { k: "b" }, "x type: string"],
  [tagged, 1, "type: object"],
  [type("number | string"), true, "type: string or number"],
  [type({ a: "string", b: "string" }).or("number[]"), { b: 1 }, "a type: string", "b type: string"],
])("finding %#", (schema, input, ...findings) => expect(report(schema, input)).toEqual(findings));

test("lets a morph throw, and leaves its input alone", () => {
  expect(() => shapeOf(type("string").pipe((text) => JSON.parse(text))).validate?.("{")).toThrow(
    SyntaxError,
  );
  const input = { a: " x " };
  expect(shapeOf(type({ a: "string.trim" })).validate?.(input)).toEqual({ value: { a: "x" } });
  expect(input.a).toBe(" x ");
});

test("leaves other vendors alone", () => {
  expect(shapeOf({ "~standard": { vendor: "other" } })).toBeUndefined();
});
