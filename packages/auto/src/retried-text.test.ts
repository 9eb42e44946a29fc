import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { argv, env, loadConfigSync, values } from "./index.ts";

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
    ["12345", trimmed, z.string().min(16).optional(), "16 characters"],
    ["off", orNothing, url.optional(), "url"],
    ["off", orNothing, z.enum(["a", "b"]).default("a"), "one of"],
    ["disabled", same, z.coerce.boolean(), "expected boolean"],
    ["0644", Number, z.number(), "leading zero"],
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
    ["false", same, z.coerce.boolean(), false],
    ["false", same, z.union([z.boolean(), z.string()]), false],
    ["true", (given) => given === "true", z.coerce.boolean(), true],
    ["disabled", (given) => given !== "disabled", z.coerce.boolean(), false],
    ["7", same, z.number().catch(5), 7],
    ["7", seconds, z.number().catch(5), 7000],
    ["0644", (given) => Number.parseInt(given, 8), z.number(), 420],
  ])("is still converted: %s", (text, step, inner, expected) => {
    expect(read(z.preprocess(step, inner), text)).toEqual(expected);
  });
});

describe.each([
  ["Zod 4", z4],
  ["Zod 3", z3],
])("a step in %s", (_, z) => {
  test("may not drop a converted value", () => {
    const number = z.preprocess(orNothing, z.number().default(5));
    expect(() => read(number, "0")).toThrow("would lose this value");
    expect(() => read(z.array(number), "1,0")).toThrow("would lose this value");
    expect(() => read(z.preprocess(orNothing, z.number()).catch(5), "0")).toThrow("would lose");
    expect(() => read(z.preprocess(orNothing, z.boolean().default(true)), "no")).toThrow("lose");
    expect(read(z.preprocess(orNothing, z.number().default(0)), "0")).toBe(0);
    const around = z.preprocess(
      ({ b }) => ({ b: b || undefined }),
      z.object({ b: z.number().default(5) }),
    );
    const sources = [env({ from: { B: "0" } })];
    expect(() => loadConfigSync(around, { sources })).toThrow("would lose this value");
  });

  test("is heard through a fallback, and in a list", () => {
    expect(read(z.preprocess(same, z.number()).catch(5), "7")).toBe(7);
    expect(read(z.preprocess(same, z.number()).catch(5), "many")).toBe(5);
    expect(read(z.preprocess(seconds, z.number()).catch(5), "7")).toBe(7000);
    expect(read(z.array(z.preprocess(same, z.number())), "1,2")).toEqual([1, 2]);
    expect(read(z.array(z.preprocess(same, z.number()).catch(5)), "1,x")).toEqual([1, 5]);
    expect(read(z.array(z.preprocess(seconds, z.number())), "1,2")).toEqual([1000, 2000]);
  });

  test.each([
    ["true", (a) => a === "true", z.boolean(), true],
    ["false", (a) => a !== "false", z.boolean(), false],
    ["true", (a) => a === "true", z.coerce.boolean(), true],
    ["true", (a) => a === "true", z.boolean().catch(false), true],
    ["true", (a) => a === true, z.boolean(), true],
    ["false", Boolean, z.boolean(), false],
    ["false", same, z.coerce.boolean(), false],
    ["7", seconds, z.number(), 7000],
    ["7", same, z.number().catch(5), 7],
    ["7", (a) => (typeof a === "number" ? a : undefined), z.number().default(5), 7],
    ["a;b", (a) => a.split(";"), z.array(z.string()), ["a", "b"]],
  ])("around an object gets %s in the form that it reads (%#)", (A, step, a, expected) => {
    const schema = z.preprocess(
      (input) => ({ ...input, a: step(input.a) }),
      z.object({ a, port: z.number() }),
    );
    const sources = [env({ from: { A, PORT: "80" } })];
    expect(loadConfigSync(schema, { sources }).get()).toEqual({ a: expected, port: 80 });
  });

  test("that a later source completes gives the right value or a refusal", () => {
    const load = (step) => {
      const inner = z.object({ a: z.boolean(), port: z.number() });
      const schema = z.preprocess((input) => ({ ...input, a: step(input.a) }), inner);
      const sources = [env({ from: { A: "true" } }), values({ port: 80 })];
      return loadConfigSync(schema, { sources }).a.get();
    };
    expect(load((a) => a === "true")).toBe(true);
    expect(load(same)).toBe(true);
    expect(() => load((a) => a === true)).toThrow("would lose this value");
  });
});

test("a step is heard through Valibot's fallback", () => {
  const field = (step) => v.fallback(v.pipe(v.unknown(), v.transform(step), v.number()), 5);
  expect([read(field(same), "7"), read(field(seconds), "7"), read(field(same), "x")]).toEqual([
    7, 7000, 5,
  ]);
});

test("both sides of an intersection may declare a union", () => {
  const either = () => v.union([v.boolean(), v.number(), v.string()]);
  const side = () => v.object({ b: either() });
  const sources = [env({ from: { B: "false" } })];
  expect(loadConfigSync(v.intersect([side(), side()]), { sources }).b.get()).toBe(false);
  expect(read(v.intersect([either(), either()]), "7")).toBe(7);
});

test("a quoted false in a file is not coerced to true in a wrapper", () => {
  const flag = z4.coerce.boolean();
  const schema = { a: z4.preprocess(same, flag), b: z4.preprocess(same, z4.object({ flag })) };
  const sources = [values({ a: "false", b: { flag: "no" } })];
  expect(loadConfigSync(schema, { sources }).get()).toEqual({ a: false, b: { flag: false } });
});

test("text for a recursive schema is converted", () => {
  const texts = ['{"a":1}', "[1]", "7", "a,b"];
  expect(texts.map((text) => read(z4.json(), text))).toEqual([{ a: 1 }, [1], 7, "a,b"]);
});

test("a run of dashes parts two keys once", () => {
  const sources = [argv({ args: ["--db--host=a"] })];
  expect(loadConfigSync({ db: { host: z4.string() } }, { sources }).db.host.get()).toBe("a");
});

test("a number that may be octal is refused only where it would be used", () => {
  expect(() => read(z4.array(z4.number()), "420, 0755")).toThrow("leading zero");
  expect(() => read(z4.bigint(), "0755")).toThrow("leading zero");
  const load = (...sources) => loadConfigSync({ a: z4.number() }, { sources }).a.get();
  const flag = () => argv({ args: ["--a=0644"] });
  expect(() => load(flag())).toThrow("--a");
  expect(load(flag(), values({ a: 644 }))).toBe(644);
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
