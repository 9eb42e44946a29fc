import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { env, loadConfigSync, values } from "./index.ts";

const read = (a, A) => loadConfigSync({ a }, { sources: [env({ from: { A } })] }).a.get();
const same = (given) => given;
const orNothing = (given) => given || undefined;
const seconds = (given) => (typeof given === "string" ? Number(given) * 1000 : given);

describe.each([
  ["Zod 4", z4],
  ["Zod 3", z3],
])("text that a step in %s refuses", (_, z) => {
  const trimmed = (given) => (typeof given === "string" ? given.trim() : undefined);
  const url = z.string().url();

  test.each([
    ["0", (given) => (given ? Number(given) : undefined), z.number().min(1).default(30), ">= 1"],
    ["0", orNothing, z.number().default(30), "expected number"],
    ["12345", trimmed, z.string().min(16).optional(), "16 characters"],
    ["off", orNothing, url.optional(), "url"],
    ["off", orNothing, z.enum(["a", "b"]).default("a"), "one of"],
    ["off", orNothing, z.union([url, z.boolean()]).optional(), "url"],
    ["10", seconds, z.number().max(5000), "<= 5000"],
    ["10", seconds, z.number().refine((ms) => ms < 5000, "too long"), "too long"],
  ])("stays refused: %s (%#)", (text, step, inner, message) => {
    const field = z.preprocess(step, inner);
    expect(() => read(field, text)).toThrow(message);
    const schema = z.preprocess(same, z.object({ a: field }));
    const sources = [env({ from: { A: text } })];
    expect(() => loadConfigSync(schema, { sources })).toThrow(message);
  });

  test.each([
    ["30", orNothing, z.number().default(30), 30],
    ["no", orNothing, z.boolean().default(false), false],
    ["off", same, z.union([url, z.boolean()]), false],
    ["B", same, z.enum(["a", "b"]).default("b"), "b"],
    ["a,b", (given) => [given].flat(), z.array(z.string()).min(2), ["a", "b"]],
    ['{"to":"a:b"}', (x) => (x.to ? x : { to: x }), z.object({ to: url }), { to: "a:b" }],
    ["true", (given) => (given === true ? 1 : given), z.number().default(0), 1],
  ])("is still converted: %s", (text, step, inner, expected) => {
    expect(read(z.preprocess(step, inner), text)).toEqual(expected);
  });
});

test("a step in Valibot or ArkType does not make nothing of a value", () => {
  const valibot = v.pipe(v.unknown(), v.transform(orNothing), v.optional(v.number(), 30));
  const arktype = type("unknown").pipe(orNothing, type("number | undefined"));
  for (const schema of [valibot, arktype]) {
    expect(read(schema, "5")).toBe(5);
    expect(() => read(schema, "0")).toThrow('"0"');
  }
});

describe.each([
  ["a Valibot record", v.object({ a: v.record(v.string(), v.number()) })],
  ["a Valibot object", v.object({ a: v.object({ b: v.optional(v.number()) }) })],
  ["an ArkType record", type({ a: { "[string]": "number" } })],
])("a list for %s", (_, schema) => {
  const sources = [values({ a: [5] })];

  test("is refused", () => {
    expect(() => loadConfigSync(schema, { sources })).toThrow("expected object");
  });
});

test("a list is welcome where the schema takes one too", () => {
  const either = v.union([v.array(v.number()), v.record(v.string(), v.number())]);
  for (const a of [either, type("object"), type("unknown")]) {
    const options = { sources: [values({ a: [5] })], unknownKeys: "error" };
    expect(loadConfigSync({ a }, options).a.get()).toEqual([5]);
  }
});
