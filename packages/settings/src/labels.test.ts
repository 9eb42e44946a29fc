import { arktypeAdapter } from "@valiconf/arktype";
import { shapeOf } from "@valiconf/core/loader";
import { valibotAdapter } from "@valiconf/valibot";
import { zodAdapter } from "@valiconf/zod";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { labelOf } from "./labels.ts";

const adapter = (schema) => zodAdapter(schema) ?? valibotAdapter(schema) ?? arktypeAdapter(schema);
const described = v.pipe(v.string(), v.description("d"));

test.each(
  Object.entries({
    "Zod, wrapped": z.string().describe("d").optional().default("a"),
    "Zod, outermost": z.string().describe("inner").optional().describe("d"),
    "Zod, piped": z.string().describe("d").transform(Number),
    "Zod, in a union with null": z.union([z.string().describe("d"), z.null()]),
    "Zod Mini": mini.optional(mini.string().register(mini.globalRegistry, { description: "d" })),
    "Zod Mini, as a check": mini.string().check(mini.describe("d")),
    "Valibot, over a default": v.pipe(
      v.exactOptional(v.string(), "3"),
      v.description("d"),
      v.transform(Number),
    ),
    "Zod 3": z3.lazy(() => z3.string().describe("d")),
    "Valibot, wrapped": v.optional(described),
    "Valibot, piped": v.pipe(described, v.trim()),
    "Valibot, as metadata": v.pipe(v.string(), v.metadata({ description: "d" })),
    "Valibot, last": v.pipe(v.string(), v.description("first"), v.description("d")),
    ArkType: type("1 | 2 | null").describe("d"),
  }),
)("finds the description: %s", (_, schema) => {
  expect(labelOf(shapeOf(schema, adapter), "description")).toBe("d");
});

test.each(
  Object.entries({
    "an item's": z.array(z.string().describe("d")),
    "a keyword's": type("string.uuid"),
    "a parsing keyword's": type("string.numeric.parse"),
  }),
)("does not take %s", (_, schema) => {
  expect(labelOf(shapeOf(schema, adapter), "description")).toBeUndefined();
});
