import { defineConfig } from "@valiconf/auto";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { autoAdapter } from "../src/adapter.ts";
import { refusal } from "./conformance/suite.ts";

const zod = z.object({ port: z.number().max(9) });
const valibot = v.object({ port: v.pipe(v.number(), v.maxValue(9)) });
const arktype = type({ port: "number <= 9" });

// Each keeps its library's name and validator, and only some of today's internals.
test.each([
  ["Zod, with a later major version", zod, { _zod: { def: zod.def, version: { major: 5 } } }],
  ["Zod, with another kind of definition", zod, { _def: { fields: {} } }],
  ["Valibot, with another way to run", valibot, { ...valibot, "~run": undefined }],
  ["Valibot, with another kind of schema", valibot, { "~run": valibot["~run"] }],
  ["ArkType, with other nodes", arktype, { kind: "intersection", inner: {} }],
  ["ArkType, with no nodes", arktype, {}],
])("%s, is validated whole", async (_, real, internals) => {
  const { vendor, version, validate } = real["~standard"];
  const schema = { ...internals, "~standard": { vendor, version, validate } };
  expect(autoAdapter(real)).toBeDefined();
  expect(autoAdapter(schema)).toBeUndefined();

  const config = defineConfig(schema, { initial: { port: 1 } });
  config.port.set(2);
  expect(await refusal(() => config.port.set(10))).toMatchObject({ path: "port", rule: "custom" });
  expect(config.get()).toStrictEqual({ port: 2 });
});
