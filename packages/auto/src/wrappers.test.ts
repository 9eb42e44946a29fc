import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { argv, at, defineConfig, env, loadConfigSync, values } from "./index.ts";

const same = (input) => input;
const load = (schema, ...sources) =>
  loadConfigSync(schema, { sources, unknownKeys: "error" }).get();
const variables = (from) => env({ prefix: "APP", from });

function zodCases(name, z) {
  const inner = z.object({ port: z.number().default(80), hostName: z.string().default("none") });
  const tagged = z.discriminatedUnion("kind", [
    inner.extend({ kind: z.literal("tcp") }),
    z.object({ kind: z.literal("pipe") }),
  ]);
  const tcp = inner.extend({ kind: z.string() });
  return Object.entries({
    preprocess: z.preprocess(same, tcp),
    "preprocess twice": z.preprocess(same, z.preprocess(same, tcp)).optional(),
    "preprocess of a union": z.preprocess(same, tagged),
    "preprocess in a union": z.union([z.preprocess(same, tcp), z.literal(false)]),
    "pipe from unknown": z.unknown().pipe(tcp),
    "pipe from any": z.any().transform(same).pipe(tcp),
    "pipe from a record": z.record(z.string(), z.unknown()).pipe(tcp),
    "intersection with a union": z.object({}).and(tagged),
    "intersection with a wrapper": z.object({ kind: z.string() }).and(z.preprocess(same, inner)),
    lazy: z.lazy(() => z.preprocess(same, tcp)),
  }).map(([title, server]) => [`${name} ${title}`, z.object({ server })]);
}

const tcp = v.object({
  kind: v.literal("tcp"),
  port: v.optional(v.number(), 80),
  hostName: v.optional(v.string(), "none"),
});
const valibotCases = Object.entries({
  "pipe from unknown": v.pipe(v.unknown(), v.transform(same), tcp),
  "pipe from a loose object": v.pipe(v.looseObject({}), tcp),
  "intersection with a union": v.intersect([v.object({}), v.variant("kind", [tcp])]),
  "lazy that reads its input": v.lazy((input) => (input === false ? v.boolean() : tcp)),
}).map(([title, server]) => [`Valibot ${title}`, v.object({ server })]);

const socket = type({ kind: "'tcp'", port: "number = 80", hostName: "string = 'none'" });
const arktypeCases = Object.entries({
  morph: socket.pipe(same),
  "pipe from unknown": type("unknown").pipe(same, socket),
  "pipe from any object": type("object").pipe(same).to(socket).pipe(same),
  "pipe from a record": type("Record<string, unknown>").pipe(same, socket),
  "pipe to a union": type("unknown").pipe(same, socket.or({ kind: "'pipe'" })),
  "intersection with a union": type({ kind: "string" }).and(socket.or({ kind: "'pipe'" })),
}).map(([title, server]) => [`ArkType ${title}`, type({ server })]);

describe.each([
  ...zodCases("Zod 4", z4),
  ...zodCases("Zod 3", z3),
  ...valibotCases,
  ...arktypeCases,
])("%s", (_, schema) => {
  const base = values({ server: { kind: "tcp" } });

  test("takes variables", () => {
    const from = { APP_SERVER_PORT: "81", APP_SERVER_HOST_NAME: "007", APP_SERVER_KIND: "tcp" };
    expect(load(schema, variables(from)).server).toEqual({
      kind: "tcp",
      port: 81,
      hostName: "007",
    });
  });

  test("reports typos", () => {
    expect(() => load(schema, base, variables({ APP_SERVER_PROT: "1" }))).toThrow(
      "did you mean APP_SERVER_PORT?",
    );
    expect(() => load(schema, base, values({ server: { prot: 1 } }))).toThrow(
      'did you mean "port"?',
    );
    const config = defineConfig(schema, { initial: { server: { kind: "tcp" } } });
    expect(() => config.server.set({ kind: "tcp", prot: 1 })).toThrow("unknown key");
  });
});

describe.each([
  ["Zod 4", z4, z4.preprocess],
  ["Zod 3", z3, z3.preprocess],
  [
    "Valibot",
    { ...v, coerce: { number: () => v.pipe(v.any(), v.transform(Number), v.number()) } },
    (step, inner) => v.pipe(v.unknown(), v.transform(step), inner),
  ],
])("a step in %s", (_, z, preprocess) => {
  const inner = z.object({ hostName: z.string() });
  const around = (step, schema = inner) => z.object({ a: preprocess(step, schema) });
  const camel = (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

  test("gets a key that the inner schema lacks, but that key is unknown", () => {
    const schema = around((given) =>
      Object.fromEntries(Object.entries(given).map(([key, item]) => [camel(key), item])),
    );
    const file = values({ a: { host_name: "old" } });
    expect(() => load(schema, file)).toThrow("unknown key");
    const sources = [file, variables({ APP_A_HOST_NAME: "web" })];
    const config = loadConfigSync(schema, { sources, unknownKeys: "ignore" });
    expect(config.get()).toEqual({ a: { hostName: "web" } });
  });

  test("leaves the entries of a list or a record within reach", () => {
    const lower = values({ a: [{ hostName: "old" }] });
    const list = load(around(same, z.array(inner)), lower, variables({ APP_A_0_HOST_NAME: "web" }));
    expect(list).toEqual({ a: [{ hostName: "web" }] });
    const record = around(same, z.record(z.string(), inner));
    expect(load(record, variables({ APP_A_B_HOST_NAME: "web" }))).toEqual({
      a: { b: { hostName: "web" } },
    });
  });

  test("takes no other program's variable", () => {
    const from = { A_HOST_NAME: "web", A_SOFTWARE: "x" };
    expect(load(around(same), env({ from }))).toEqual({ a: { hostName: "web" } });
  });

  test("gets the text first", () => {
    const split = around((given) => given.split(":"), z.array(z.string()));
    expect(load(split, variables({ APP_A: "x,y:z" }))).toEqual({ a: ["x,y", "z"] });
  });

  test("is given no guess to coerce", () => {
    for (const schema of [around(same, z.coerce.number()), around(Number, z.number())]) {
      expect(load(schema, variables({ APP_A: "2" }))).toEqual({ a: 2 });
      for (const APP_A of ["yes", "false", "null", "2024-01-02", "[5]"]) {
        expect(() => load(schema, variables({ APP_A }))).toThrow(JSON.stringify(APP_A));
      }
      expect(() => load(schema, argv({ args: ["--a"] }))).toThrow("expected number");
    }
  });
});

test("a loose record leaves the keys that do not match alone", () => {
  const schema = z4.object({ h: z4.looseRecord(z4.string().regex(/^max_/), z4.number()) });
  expect(load(schema, variables({ APP_H_AGENT: "007", APP_H_MAX_AGE: "7" }))).toEqual({
    h: { agent: "007", max_age: 7 },
  });
});

test("a lazy schema with a default parameter chooses again after a write", () => {
  const plain = v.object({ tls: v.boolean() });
  const secure = v.object({ tls: v.boolean(), cert: v.string() });
  const schema = v.object({ a: v.lazy(({ tls } = {}) => (tls ? secure : plain)) });
  const config = defineConfig(schema, { initial: { a: { tls: false } } });
  expect(() => config.a.tls.set(true)).toThrow("a.cert");
  expect(load(schema, variables({ APP_A_CERT: "c", APP_A_TLS: "true" }))).toEqual({
    a: { tls: true, cert: "c" },
  });
});

test("a fallback reads Valibot's own message", () => {
  const schema = v.object({ a: v.fallback(v.string(), (result) => result?.issues[0].message) });
  expect(defineConfig(schema, { initial: { a: 1 } }).get()).toEqual(v.parse(schema, { a: 1 }));
});

test("a key that a transform makes is refused with advice that works", () => {
  const schema = z4.object({ PORT: z4.number().default(80) }).transform((x) => ({ port: x.PORT }));
  const config = defineConfig(schema);
  expect(() => at(config, "port").set(81)).toThrow("set its parent as a whole");
  config.set({ PORT: 81 });
  expect(config.get()).toEqual({ port: 81 });
});
