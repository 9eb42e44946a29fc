import { defineConfig, explain, expose, redact } from "@valiconf/auto";
import { defineConfig as withNoAdapter } from "@valiconf/core";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";

const url = "postgres://shop:hunter%32@db/shop";
const options = { secrets: ["db.url"], initial: { db: { url, name: "main", port: "80" } } };

const split = ({ url, name, port, pool }) => ({
  // It takes the place of a public key, and is no substring of the secret.
  name: decodeURIComponent(new URL(url).password),
  parts: [btoa(url), url.length],
  label: name,
  port,
  pool,
  isLocal: url.includes("@db"),
});
const zodDb = (z) =>
  z.object({
    url: z.string(),
    name: z.string(),
    port: z.string().transform(Number),
    pool: z.number().default(5),
  });
const valibotDb = v.object({
  url: v.string(),
  name: v.string(),
  port: v.pipe(v.string(), v.transform(Number)),
  pool: v.optional(v.number(), 5),
});
const arkDb = type({
  url: "string",
  name: "string",
  port: "string.numeric.parse",
  pool: "number = 5",
});

test.each([
  ["Zod", zodDb(z).transform(split)],
  ["Zod, in a union", zodDb(z).transform(split).or(z.string()).optional()],
  ["Zod, in an intersection", zodDb(z).transform(split).and(z.object({}))],
  ["Zod 3", zodDb(z3).transform(split).refine(Boolean)],
  ["Valibot", v.pipe(valibotDb, v.transform(split))],
  ["ArkType", arkDb.pipe(split)],
])("%s: a transform of a secret shows only the public values that went in", (_, db) => {
  const config = defineConfig({ db }, options);
  expect(redact(config.db)).toEqual({
    name: "[secret]",
    parts: ["[secret]", "[secret]"],
    label: "main",
    port: 80,
    pool: 5,
    isLocal: true,
  });
  expect(explain(config.db.name).value).toBe("[secret]");
  expect(() => expose(config, ["db.name"])).toThrow("may hold a secret");
  expect(expose(config.db, ["label", "port", "pool"])).toEqual({
    label: "main",
    port: 80,
    pool: 5,
  });
});

test("a secret that a default gives is followed through a transform", () => {
  const db = z
    .object({ url: z.string().default(url).meta({ secret: true }) })
    .transform(({ url }) => ({ password: new URL(url).password }));
  expect(redact(defineConfig({ db }))).toEqual({ db: { password: "[secret]" } });
});

test("a refinement, or a transform that no secret went into, masks nothing more", () => {
  const schema = z
    .object({
      db: zodDb(z),
      id: z.number().default(Math.random),
      api: z.object({ host: z.string().default("a") }).transform(({ host }) => `https://${host}`),
    })
    .refine(Boolean);
  const config = defineConfig(schema, options);
  expect(expose(config, ["id", "api"])).toEqual({ id: config.id.get(), api: "https://a" });
});

test("with no adapter, a whole copy of a secret is masked", () => {
  const db = zodDb(z).transform(({ url, pool }) => ({ line: `at ${url}`, pool }));
  expect(redact(withNoAdapter({ db }, options).db)).toEqual({ line: "[secret]", pool: 5 });
});
