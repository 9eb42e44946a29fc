import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Shape, Verdict } from "@valiconf/core";
import { describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { zodAdapter } from "./adapter.ts";

const shapeOf = (schema: unknown): Shape => zodAdapter(schema as StandardSchemaV1) as Shape;

/** Each finding as "path rule: expected (message)". */
function report(schema: unknown, input: unknown): string[] {
  const verdict = shapeOf(schema).validate?.(input) as Verdict;
  const issues = verdict.issues ?? [];
  return issues.map(({ keys, rule, expected, message }) =>
    `${keys.join(".")} ${rule}: ${expected}${message ? ` (${message})` : ""}`.trim(),
  );
}

describe.each([
  ["Zod 4", z4],
  ["Zod 3", z3 as unknown as typeof z4],
])("%s", (_, z) => {
  const plain = z.object({ a: z.number() });
  const tagged = z.discriminatedUnion("k", [
    z.object({ k: z.literal("a"), x: z.number() }),
    z.object({ k: z.literal("b"), x: z.string() }),
  ]);

  test.each(
    Object.entries({
      object: plain,
      strict: plain.strict(),
      open: plain.passthrough(),
      catchall: plain.catchall(z.string()),
      optional: plain.optional(),
      nullable: plain.nullable(),
      default: plain.default({ a: 1 }),
      readonly: plain.readonly(),
      brand: plain.brand("b"),
      described: plain.describe("d"),
      lazy: z.lazy(() => plain),
      array: z.array(plain),
      tuple: z.tuple([plain]),
      record: z.record(z.string(), plain),
    }),
  )("%s is transparent", (_, schema) => expect(shapeOf(schema).transparent).toBe(true));

  test.each(
    Object.entries({
      refine: plain.refine(() => true),
      wrapped: plain.refine(() => true).optional(),
      outside: plain.optional().refine(() => true),
      transform: plain.transform((v) => v),
      pipe: plain.pipe(plain),
      catch: plain.catch({ a: 1 }),
      preprocess: z.preprocess((v) => v, plain),
      min: z.array(plain).min(1),
      length: z.array(plain).length(1),
      union: z.union([plain, z.null()]),
      tagged,
      and: plain.and(plain),
      key: z.record(z.string().min(2), plain),
      enumKey: z.record(z.enum(["a"]), plain),
      map: z.map(z.string(), plain),
    }),
  )("%s is not transparent", (_, schema) => expect(shapeOf(schema).transparent).toBeFalsy());

  test("describes the input", () => {
    const port = shapeOf(z.object({ port: z.coerce.number().describe("d").default(3) })).child?.(
      "port",
    );
    expect(port).toMatchObject({ kind: "number", optional: true });
    expect(port?.default?.()).toBe(3);
    expect(port?.validate?.(undefined)).toEqual({ value: 3 });
    expect(shapeOf(z.string().transform(Number)).kind).toBe("string");
    expect(shapeOf(z.union([z.literal(1), z.literal(2), z.null()]))).toMatchObject({
      kind: "number",
      values: [1, 2],
      nullable: true,
    });
    expect(shapeOf(z.nativeEnum({ A: 0, 0: "A" })).values).toEqual([0]);
    expect(shapeOf(plain.and(z.object({ b: z.string() }))).keys).toEqual(["a", "b"]);
    expect(shapeOf(tagged).options).toHaveLength(2);
  });

  test("has children only for keys that it takes", () => {
    for (const key of ["b", "constructor", "__proto__"])
      expect(shapeOf(plain).child?.(key)).toBeUndefined();
    for (const key of ["length", "-1", "01"])
      expect(shapeOf(z.array(plain)).child?.(key)).toBeUndefined();
    expect(shapeOf(plain.passthrough()).child?.("b")?.validate?.(1)).toEqual({ value: 1 });
  });

  test.each<[unknown, unknown, ...string[]]>([
    [z.number(), Number.NaN, "type: number"],
    [z.number().int().max(1), 1.5, "type: integer"],
    [z.number().positive(), 0, "min: > 0"],
    [z.string().min(3), "a", "min: >= 3 characters"],
    [z.string().min(3), [], "type: string"],
    [z.array(plain).min(1, "Add one"), [], "min: >= 1 item (Add one)"],
    [z.date().min(new Date(5)), new Date(0), "min: >= 1970-01-01T00:00:00.005Z"],
    [z.string({ message: "Invalid name" }), 1, "type: string (Invalid name)"],
    [z.string().email(), "x", "format: a valid email"],
    [z.string().startsWith("a"), "x", 'pattern: text that starts with "a"'],
    [z.enum(["a", "b"]), "c", 'enum: one of "a", "b"'],
    [z.enum(["a", "b"]), 1, 'enum: one of "a", "b"'],
    [z.union([z.literal("a"), z.literal("b")]), "c", 'enum: one of "a", "b"'],
    [z.record(z.string(), plain), 1, "type: object"],
    [plain, {}, "a type: number"],
    [z.object({ a: z.custom((v) => v === 1) }), {}, "a type: a valid value"],
    [
      plain.strict(),
      { a: 1, b: 1, c: 1 },
      "b unknown_key: a known key",
      "c unknown_key: a known key",
    ],
    [
      plain.refine(() => false, { path: ["a"], message: "No" }),
      { a: 1 },
      "a custom: a valid value (No)",
    ],
    [plain.refine(() => false), { a: 1 }, "custom: a valid value"],
    [tagged, { k: "c" }, 'k enum: one of "a", "b"'],
    [tagged, { k: "b", x: 1 }, "x type: string"],
    [z.union([z.number(), z.string()]), true, "type: string or number"],
    [z.union([z.number().int(), z.string()]), 1.5, "type: integer"],
    [z.object({ u: z.union([z.string(), plain]) }), { u: { a: "x" } }, "u.a type: number"],
    [
      z.union([z.string(), z.object({ a: z.number({ message: "N" }) })]),
      { a: "x" },
      "a type: number (N)",
    ],
  ])("finding %#", (schema, input, ...findings) => expect(report(schema, input)).toEqual(findings));

  test("runs the author's code once, at once, and lets it throw", () => {
    let calls = 0;
    const counted = z.object({
      a: z
        .string()
        .refine(() => ++calls)
        .transform(Number),
      b: z.number().default(() => 2),
    });
    expect(shapeOf(counted).validate?.({ a: "1" })).toEqual({ value: { a: 1, b: 2 } });
    expect(calls).toBe(1);
    expect(() => shapeOf(z.string().transform((text) => JSON.parse(text))).validate?.("{")).toThrow(
      SyntaxError,
    );
  });

  test("waits only when it must", async () => {
    const shape = shapeOf(
      z.object({
        a: z
          .string()
          .transform((v) => Promise.resolve(v.length))
          .optional(),
      }),
    );
    expect(await shape.validate?.({ a: "ab" })).toEqual({ value: { a: 2 } });
    expect(shape.validate?.({})).toEqual({ value: {} });
  });

  // Vitest fails the run on an unhandled rejection.
  test("drops no promise", async () => {
    const late = () => new Promise((_, reject) => setTimeout(reject, 5, new Error("late")));
    const soon = () => Promise.reject(new Error("soon"));
    const a = z.string().refine(late).refine(soon);
    for (const b of [
      z.string().refine(soon),
      z.string().transform(soon),
      z.preprocess(() => JSON.parse("{"), a),
    ]) {
      await expect(shapeOf(z.object({ a, b })).validate?.({ a: "", b: "" })).rejects.toThrow();
    }
    await new Promise((resolve) => setTimeout(resolve, 30));
  });

  test("follows recursion", () => {
    const node: z4.ZodType = z.object({
      n: z.number().refine((n) => n > 0),
      next: z.lazy(() => node).optional(),
    });
    expect(shapeOf(node).child?.("next")?.child?.("next")?.keys).toEqual(["n", "next"]);
    expect(report(node, { n: 1, next: { n: 0 } })).toEqual(["next.n custom: a valid value"]);
  });
});

test("Zod 4's own constructs", () => {
  const tree = z4.object({
    on: z4.stringbool(),
    get kids(): z4.ZodType {
      return z4.array(tree).default([]);
    },
  });
  expect(shapeOf(tree).validate?.({ on: "no", kids: [{ on: "1" }] })).toEqual({
    value: { on: false, kids: [{ on: true, kids: [] }] },
  });
  expect(shapeOf(tree).child?.("kids")?.defaultIsOutput).toBe(true);
  expect(shapeOf(z4.object({}).prefault({}))).toMatchObject({
    transparent: true,
    defaultIsOutput: false,
  });
  expect(shapeOf(z4.record(z4.email(), z4.string())).transparent).toBe(false);
  expect(report(z4.instanceof(URL), 1)).toEqual(["type: URL"]);
});

test("zod/mini", async () => {
  const list = mini.array(mini.string());
  expect(shapeOf(list.check(mini.describe("d")))).toMatchObject({
    transparent: true,
  });
  expect(shapeOf(list.check(mini.minLength(1))).transparent).toBe(false);
  expect(shapeOf(list).child?.("0")?.kind).toBe("string");
  expect(
    shapeOf(
      mini.pipe(
        list,
        mini.transform((v) => v.length),
      ),
    ).validate?.([]),
  ).toEqual({ value: 0 });
  expect(
    await shapeOf(
      mini.pipe(
        list,
        mini.transform(async (v) => v.length),
      ),
    ).validate?.([]),
  ).toEqual({ value: 0 });
});

test("leaves other vendors alone", () => {
  expect(shapeOf({ "~standard": { vendor: "other" } })).toBeUndefined();
});
