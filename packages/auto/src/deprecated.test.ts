import { fromJsonSchema } from "@valiconf/json-schema";
import { env, values } from "@valiconf/load";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { loadConfigSync } from "./index.ts";

const mark = { deprecated: true };

function load(schema, ...sources) {
  const warnings = [];
  const onEvent = (event) => event.type === "warning" && warnings.push(event.message);
  return { value: loadConfigSync(schema, { sources, onEvent }).get(), warnings };
}

test.each(
  Object.entries({
    zod: z.object({
      old: z.number().meta(mark).default(1),
      on: z.boolean().meta(mark).nullable().optional(),
      mixed: z.union([z.string().meta(mark), z.number()]).optional(),
      list: z.array(z.object({ a: z.number() }).meta(mark)).optional(),
    }),
    valibot: v.object({
      old: v.optional(v.pipe(v.number(), v.metadata(mark)), 1),
      on: v.nullish(v.pipe(v.boolean(), v.metadata(mark))),
      mixed: v.optional(v.union([v.pipe(v.string(), v.metadata(mark)), v.number()])),
      list: v.optional(v.array(v.pipe(v.object({ a: v.number() }), v.metadata(mark)))),
    }),
    arktype: type({
      old: type("number").configure(mark).atLeast(0).default(1),
      "on?": type("boolean").configure(mark),
      "mixed?": type("string").configure(mark).or("number"),
      "list?": type({ a: "number" }).configure(mark).array(),
    }),
    "JSON Schema": fromJsonSchema({
      type: "object",
      properties: {
        old: { type: "number", default: 1, ...mark },
        on: { anyOf: [{ type: "boolean" }, { type: "null" }], ...mark },
        mixed: { anyOf: [{ type: "string", ...mark }, { type: "number" }] },
        list: {
          type: "array",
          items: { type: "object", properties: { a: { type: "number" } }, ...mark },
        },
      },
    }),
  }),
)("%s: a deprecated key is read, with a warning for each source that sets it", (_, schema) => {
  expect(load(schema)).toEqual({ value: { old: 1 }, warnings: [] });
  const given = { old: 2, on: false, mixed: 1, list: [{ a: 1 }] };
  expect(load(schema, values(given), env({ from: { OLD: "3" } }))).toEqual({
    value: { ...given, old: 3 },
    warnings: [
      "values: old is deprecated",
      "values: on is deprecated",
      "values: list[0] is deprecated",
      "OLD: old is deprecated",
    ],
  });
});

test("a key is deprecated only in its own branch, whichever layer has the tag", () => {
  const branch = (kind, size) => z.object({ kind: z.literal(kind), size });
  const schema = z.object({
    store: z.union([branch("a", z.number().meta(mark)), branch("b", z.number())]),
  });
  const warningsFor = (kind) =>
    load(schema, values({ store: { kind } }), values({ store: { size: 1 } })).warnings;
  expect([warningsFor("a"), warningsFor("b")]).toEqual([["values: store.size is deprecated"], []]);
});
