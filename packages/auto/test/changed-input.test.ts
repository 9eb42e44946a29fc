// A schema's own code may change what it is handed. The config's input must not show it.
import { defineConfig } from "@valiconf/auto";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";

const counter = z.object({ count: z.number() });
const raise = (value) => {
  value.count++;
  return value;
};

/** Each would count on from write to write, if it were handed the input itself. */
test.each([
  ["an object", counter],
  ["a compiled object", z.compile(counter)],
  ["a strict object", z.compile(z.strictObject({ count: z.number() }))],
  ["a record", z.record(z.string(), z.number())],
  ["a union", z.union([z.string(), counter])],
  ["an optional object", counter.nullable().optional()],
  ["an object with a default", counter.default({ count: 5 })],
  ["any", z.any()],
  ["unknown", z.unknown()],
  ["custom", z.custom()],
  ["lazy", z.lazy(() => z.any())],
  ["a union with any", z.union([z.string(), z.any()])],
  ["catch", z.string().catch(({ input }) => input)],
  ["preprocess", z.preprocess((value) => value, z.any())],
])("a refinement that changes %s leaves the input as it was", (_, part) => {
  const schema = z.object({ part, other: z.number() }).refine((all) => raise(all.part));
  const config = defineConfig(schema, { initial: { part: { count: 0 }, other: 0 } });
  for (const other of [1, 2, 3, 4]) {
    config.other.set(other);
    expect(config.get()).toEqual({ part: { count: 1 }, other });
  }
});

test.each([
  ["a loose object", z.looseObject({})],
  ["a record of anything", z.record(z.string(), z.unknown())],
  ["a loose record", z.looseRecord(z.string().regex(/^x/), z.number())],
])("nor does one that changes what %s lets through", (_, part) => {
  const schema = z.object({ part, other: z.number() }).refine((all) => raise(all.part.inside));
  const config = defineConfig(schema, { initial: { part: { inside: { count: 0 } }, other: 0 } });
  for (const other of [1, 2, 3, 4]) {
    config.other.set(other);
    expect(config.part.get()).toEqual({ inside: { count: 1 } });
  }
});

test.each([
  ["Zod 4", z],
  ["Zod 3", z3],
])("nor does a preprocess step in %s", (_, { object, number, preprocess }) => {
  const schema = preprocess(raise, object({ count: number(), other: number() }));
  const config = defineConfig(schema, { initial: { count: 0, other: 0 } });
  for (const other of [1, 2, 3, 4]) {
    config.other.set(other);
    expect(config.get()).toEqual({ count: 1, other });
  }
});

test("nor does one that changes a date", () => {
  const schema = z
    .object({ since: z.date(), other: z.number() })
    .refine(({ since }) => since.setTime(since.getTime() + 1));
  const config = defineConfig(schema, { initial: { since: new Date(0), other: 0 } });
  for (const other of [1, 2, 3]) config.other.set(other);
  expect(config.since.get().getTime()).toBe(1);
});

const section = z.object({ token: z.string().optional(), port: z.number() }).refine(() => true);
const unset = { token: undefined, port: 1 };

test.each([
  ["default", z.object({ section }).default({ section: unset })],
  ["prefault", z.object({ section }).prefault({ section: unset })],
])("a key that is undefined in a %s is no input, though no copy is made", (_, part) => {
  const config = defineConfig(z.object({ part }), { initial: {} });
  for (const port of [2, 3, 4]) {
    config.part.section.port.set(port);
    expect(config.part.section.get()).toStrictEqual({ port });
  }
});
