import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { argv, env, loadConfigSync, values } from "./index.ts";

// Each builds one schema, whose steps, transforms and refinements all call `see`.
const zod = (z) => (see) => {
  const check = (given) => see(given) !== undefined;
  const inner = z.object({
    kind: z.literal("tcp"),
    port: z.preprocess(see, z.number().refine(check)),
    debug: z.preprocess(see, z.boolean()).optional(),
    host: z.string().transform(see),
  });
  const tagged = z.discriminatedUnion("kind", [inner, z.object({ kind: z.literal("pipe") })]);
  const labels = z.record(z.string().refine(check), z.string()).transform(see).optional();
  return z.object({ server: z.preprocess(see, tagged), labels }).refine(check);
};

function valibot(see) {
  const check = v.check((given) => see(given) !== undefined);
  const wrap = (schema) => v.pipe(v.unknown(), v.transform(see), schema);
  const inner = v.object({
    kind: v.literal("tcp"),
    port: wrap(v.pipe(v.number(), check)),
    debug: v.optional(wrap(v.boolean())),
    host: v.pipe(v.string(), v.transform(see)),
  });
  return v.pipe(v.object({ server: wrap(v.variant("kind", [inner])) }), check);
}

function arktype(see) {
  const check = (given) => see(given) !== undefined;
  const wrap = (schema) => type("unknown").pipe((given) => see(given), schema);
  const inner = type({
    kind: "'tcp'",
    port: wrap(type("number").narrow(check)),
    "debug?": wrap(type("boolean")),
    host: type("string").pipe((given) => see(given)),
  });
  return type({ server: wrap(inner.or({ kind: "'pipe'" })) }).narrow(check);
}

const partsOf = (value) =>
  value?.constructor === Object ? Object.entries(value).flat().flatMap(partsOf) : [value];

describe.each([
  ["Zod 4", zod(z4)],
  ["Zod 3", zod(z3)],
  ["Valibot", valibot],
  ["ArkType", arktype],
])("the user's functions in %s", (_, build) => {
  function record() {
    const seen = new Set();
    const schema = build((given) => {
      for (const part of partsOf(given)) seen.add(part);
      return given;
    });
    const load = (...sources) => loadConfigSync(schema, { sources, onEvent() {} });
    const given = ["server", "kind", "tcp", "port", "host", "web", undefined];
    const others = (...known) => [...seen].filter((part) => ![...given, ...known].includes(part));
    return { load, others };
  }
  const base = { APP_SERVER_KIND: "tcp", APP_SERVER_HOST: "web" };
  const variables = (from) => env({ prefix: "APP", from: { ...base, ...from } });

  test("get only what a source gave, as typed or as the schema wants it", () => {
    const { load, others } = record();
    const config = load(
      values({ server: { colour: "red" } }),
      variables({ APP_SERVER_PORT: "81", APP_SERVER_RETRY_DELAY: "5" }),
      argv({ args: ["--server.debug"] }),
    );
    expect(config.server.get()).toMatchObject({ port: 81, debug: true });
    expect(() => config.server.set({ kind: "tcp", port: 81, host: "web", size: 2 })).toThrow(
      "size",
    );
    expect(others("colour", "red", "debug", true, "true", "size", 2)).toEqual(["81", 81]);
  });

  test("get no other type when a text is refused", () => {
    const { load, others } = record();
    expect(() => load(variables({ APP_SERVER_PORT: "yes" }))).toThrow('"yes"');
    expect(others()).toEqual(["yes"]);
  });
});
