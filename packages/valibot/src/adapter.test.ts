import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Shape, Verdict } from "@valiconf/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { valibotAdapter } from "./adapter.ts";

const shapeOf = (schema: unknown): Shape => valibotAdapter(schema as StandardSchemaV1) as Shape;

/** Each finding as "path rule: expected (message)". */
function report(schema: unknown, input: unknown): string[] {
  const verdict = shapeOf(schema).validate?.(input) as Verdict;
  const issues = verdict.issues ?? [];
  return issues.map(({ keys, rule, expected, message }) =>
    `${keys.join(".")} ${rule}: ${expected}${message ? ` (${message})` : ""}`.trim(),
  );
}

const plain = v.object({ a: v.number() });
const checked = v.pipe(
  plain,
  v.check(() => true),
);
const tagged = v.variant("k", [
  v.object({ k: v.literal("a"), x: v.number() }),
  v.object({ k: v.picklist(["b", "c"]), x: v.string() }),
]);

describe("transparency", () => {
  test.each(
    Object.entries({
      object: plain,
      strict: v.strictObject({}),
      loose: v.looseObject({}),
      rest: v.objectWithRest({}, plain),
      async: v.objectAsync({}),
      optional: v.optional(plain, { a: 1 }),
      nullish: v.nullish(plain),
      nullable: v.nullable(plain),
      inert: v.pipe(plain, v.description("d"), v.brand("b"), v.readonly()),
      lazy: v.lazy(() => plain),
      array: v.array(plain),
      tuple: v.tuple([plain]),
      record: v.record(v.string(), plain),
    }),
  )("%s is transparent", (_, schema) => expect(shapeOf(schema).transparent).toBe(true));

  test.each(
    Object.entries({
      checked,
      wrapped: v.optional(checked),
      nested: v.pipe(checked, v.description("d")),
      transform: v.pipe(
        plain,
        v.transform((x) => x),
      ),
      pipe: v.pipe(plain, plain),
      fallback: v.fallback(plain, { a: 1 }),
      min: v.pipe(v.array(plain), v.minLength(1)),
      union: v.union([plain, v.null()]),
      tagged,
      and: v.intersect([plain, plain]),
      key: v.record(v.pipe(v.string(), v.trim()), plain),
      chosen: v.lazy((_input) => plain),
      map: v.map(v.string(), plain),
    }),
  )("%s is not transparent", (_, schema) => expect(shapeOf(schema).transparent).toBeFalsy());
});

test("describes the input", () => {
  const port = shapeOf(
    v.pipe(v.exactOptional(v.string(), "3"), v.description("d"), v.transform(Number)),
  );
  expect(port).toMatchObject({ kind: "string", optional: true });
  expect(port.default?.()).toBe("3");
  expect(port.validate?.(undefined)).toEqual({ value: 3 });
  expect(shapeOf(v.union([v.literal(1), v.literal(2), v.null()]))).toMatchObject({
    kind: "number",
    values: [1, 2],
    nullable: true,
  });
});

test("has no child for a key that Valibot would skip", () => {
  for (const schema of [plain, v.looseObject({}), v.record(v.string(), plain)]) {
    expect(shapeOf(schema).child?.("constructor")).toBeUndefined();
  }
  expect(shapeOf(v.record(v.string(), plain)).child?.("toString")?.keys).toEqual(["a"]);
});

test.each<[unknown, unknown, ...string[]]>([
  [v.number(), Number.NaN, "type: number"],
  [v.date(), 1, "type: date"],
  [v.pipe(v.number(), v.integer(), v.maxValue(1)), 1.5, "type: integer"],
  [v.pipe(v.number(), v.gtValue(0)), 0, "min: > 0"],
  [v.pipe(v.string(), v.minLength(3)), "a", "min: >= 3 characters"],
  [v.pipe(v.string(), v.length(3)), "a", "min: exactly 3 characters"],
  [v.pipe(v.array(plain), v.nonEmpty("Add one")), [], "min: >= 1 item (Add one)"],
  [v.pipe(v.string(), v.email()), "x", "format: a valid email"],
  [v.pipe(v.string(), v.regex(/a/)), "x", "pattern: text matching /a/"],
  [v.picklist(["a (1)", "b"]), 1, 'enum: one of "a (1)", "b"'],
  [v.union([v.literal("a"), v.literal("b")]), "c", 'enum: one of "a", "b"'],
  [plain, {}, "a type: number"],
  [
    v.strictObject(plain.entries),
    { a: 1, b: 1, c: 1 },
    "b unknown_key: a known key",
    "c unknown_key: a known key",
  ],
  [
    v.pipe(
      plain,
      v.forward(
        v.check(() => false, "No"),
        ["a"],
      ),
    ),
    { a: 1 },
    "a custom: a valid value (No)",
  ],
  [tagged, { k: "d" }, 'k enum: one of "a", "b", "c"'],
  [tagged, { k: "b" }, "x type: string"],
  [tagged, 1, "type: object"],
  [v.union([v.number(), v.string()]), true, "type: string or number"],
  [v.union([plain, v.array(v.string())]), [1], "0 type: string"],
  [v.object({ u: v.union([v.string(), plain]) }), { u: { a: "x" } }, "u.a type: number"],
])("finding %#", (schema, input, ...findings) => expect(report(schema, input)).toEqual(findings));

test("throws at once, and waits for an async schema", async () => {
  expect(() =>
    shapeOf(
      v.pipe(
        v.string(),
        v.transform((text) => JSON.parse(text)),
      ),
    ).validate?.("{"),
  ).toThrow(SyntaxError);
  expect(
    await shapeOf(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ).validate?.("a"),
  ).toEqual({ value: "a" });
});

test("leaves other vendors alone", () => {
  expect(shapeOf({ "~standard": { vendor: "other" } })).toBeUndefined();
});
