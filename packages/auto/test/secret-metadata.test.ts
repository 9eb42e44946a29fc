import { defineConfig, explain, loadConfigSync, redact, values } from "@valiconf/auto";
import { defineConfig as withNoAdapter } from "@valiconf/core";
import { fromJsonSchema } from "@valiconf/json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";

const secret = { secret: true };
const zodPin = z.string().meta(secret);
const users = (pin) => ({
  type: "array",
  items: { type: "object", properties: { name: { type: "string" }, pin } },
});

test.each([
  ["Zod", z.array(z.object({ name: z.string(), pin: zodPin.min(2).optional() }))],
  ["Zod, after a pipe", z.array(z.object({ name: z.string(), pin: z.string().pipe(zodPin) }))],
  ["Zod, in a union", z.array(z.object({ name: z.string(), pin: zodPin.or(z.null()) }))],
  [
    "Zod, in a wrapper",
    z.preprocess((input) => input, z.array(z.object({ name: z.string(), pin: zodPin }))),
  ],
  [
    "zod/mini",
    mini.array(
      mini.object({
        name: mini.string(),
        pin: mini.string().register(mini.globalRegistry, secret),
      }),
    ),
  ],
  [
    "Valibot",
    v.array(
      v.object({ name: v.string(), pin: v.optional(v.pipe(v.string(), v.metadata(secret))) }),
    ),
  ],
  ["ArkType", type({ name: "string", "pin?": type("string").configure(secret) }).array()],
  ["JSON Schema", fromJsonSchema(users({ type: "string", ...secret }))],
  [
    "JSON Schema, by reference",
    fromJsonSchema({
      ...users({ $ref: "#/$defs/pin" }),
      $defs: { pin: { type: "string", ...secret } },
    }),
  ],
])("%s: metadata declares a secret", (_, schema) => {
  const config = defineConfig(
    { users: schema },
    { initial: { users: [{ name: "a", pin: "hunter2" }] } },
  );
  expect(redact(config)).toEqual({ users: [{ name: "a", pin: "[secret]" }] });
  expect(() => config.users[0].pin.set(4711)).toThrow(/got \[secret\]/);
});

const arkPin = type("string").configure(secret);

test.each([
  ["Zod, checks", zodPin.min(2).trim().refine(Boolean).describe("A pin")],
  ["Zod, a transform", zodPin.transform((text) => text.slice(1)).default("")],
  ["Valibot", v.pipe(v.pipe(v.string(), v.metadata(secret)), v.minLength(2), v.trim())],
  ["ArkType, a length", arkPin.atLeastLength(2)],
  ["ArkType, a pattern", arkPin.matching(/^h/).narrow(() => true)],
  ["ArkType, a bound that keeps it", type("string < 9").and(type("string > 2").configure(secret))],
  ["ArkType, a pipe", arkPin.atLeastLength(2).pipe((text) => text.slice(1))],
  ["ArkType, a later step", type("string.trim").to(arkPin.atLeastLength(2))],
])("%s: a mark holds whatever follows it", (_, pin) => {
  const name = type("string").atLeastLength(2);
  const config = defineConfig({ pin, name }, { initial: { pin: "hunter2", name: "shop" } });
  expect(redact(config)).toEqual({ pin: "[secret]", name: "shop" });
});

test("it is followed to any depth of a recursive schema, and with no adapter", () => {
  const link = z.object({ pin: zodPin, next: z.lazy(() => link).optional() });
  const chain = (depth) => ({ pin: "hunter2", next: depth ? chain(depth - 1) : undefined });
  for (const define of [defineConfig, withNoAdapter]) {
    expect(JSON.stringify(define(link, { initial: chain(40) }))).not.toContain("hunter2");
  }
});

test("a source can mark a value as a secret", () => {
  const vault = {
    name: "vault",
    load: () => ({ texts: [{ path: ["pin"], text: "4711", secret: true }] }),
  };
  const config = loadConfigSync(
    { pin: z.number(), port: z.number() },
    { sources: [values({ pin: 1234, port: 80 }), vault] },
  );
  expect(redact(config)).toEqual({ pin: "[secret]", port: 80 });
  expect(explain(config.pin).overridden).toEqual([
    { value: "[secret]", origin: { source: "values" } },
  ]);
  expect(() => loadConfigSync({ pin: z.number().max(9) }, { sources: [vault] })).toThrow(
    /got \[secret\]/,
  );
});

test("beside a secret, a plain mistake is still shown", () => {
  const config = defineConfig({ pin: zodPin.optional(), port: z.number().default(1) });
  expect(() => config.port.set("80x")).toThrow(/got "80x"/);
  expect(() => config.port.set({ pin: "hunter2" })).toThrow(
    expect.objectContaining({ actual: { pin: "[secret]" } }),
  );
});
