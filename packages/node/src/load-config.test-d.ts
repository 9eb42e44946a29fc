import { argv, env, file, loadConfig, loadConfigSync, type Source } from "@valiconf/node";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const schema = z.object({
  port: z.string().transform(Number),
  db: z.object({ password: z.string(), hosts: z.array(z.string()).default([]) }),
});

test("get is typed by the output and set by the input", async () => {
  const config = await loadConfig(schema, { name: "app" });
  expectTypeOf(config.port.get()).toEqualTypeOf<number>();
  expectTypeOf(config.port.set).parameter(0).toEqualTypeOf<string>();
  expectTypeOf(loadConfigSync(schema)).toEqualTypeOf(config);
  // @ts-expect-error: no such key
  config.prot;
});

test("infers from every library, and from a plain object of schemas", async () => {
  const valibot = await loadConfig(v.object({ a: v.optional(v.number(), 1) }));
  expectTypeOf(valibot.a.get()).toEqualTypeOf<number>();
  expectTypeOf(loadConfigSync(type({ a: "boolean" })).a.get()).toEqualTypeOf<boolean>();
  const mixed = await loadConfig({ db: { url: z.string(), pool: v.number() } });
  expectTypeOf(mixed.db.pool.get()).toEqualTypeOf<number>();
});

test("options are typed by the schema", () => {
  const own: Source = { name: "own", load: async () => ({ data: {} }) };
  loadConfig(schema, {
    sources: [file("a.yaml", { optional: true }), env({ prefix: "APP" }), argv(), own],
    initial: { port: "80" },
    secrets: ["db.password"],
    merge: { db: "replace", "db.hosts": "append" },
    unknownKeys: "error",
    check: ({ port }) => void expectTypeOf(port).toEqualTypeOf<number>(),
  });
});

test("wrong options do not compile", () => {
  // @ts-expect-error: initial is input
  loadConfig(schema, { initial: { port: 80 } });
  // @ts-expect-error: no such path
  loadConfig(schema, { secrets: ["db.pasword"] });
  // @ts-expect-error: no such path
  loadConfig(schema, { merge: { "db.host": "append" } });
  // @ts-expect-error: no such rule
  loadConfig(schema, { merge: { "db.hosts": "prepend" } });
  // @ts-expect-error: no such policy
  loadConfigSync(schema, { unknownKeys: "strip" });
  // @ts-expect-error: not a boolean
  loadConfig(schema, { partial: "yes" });
  // @ts-expect-error: a path is not a source
  loadConfig(schema, { sources: ["a.yaml"] });
});

test("variables and parsed flags may be typed by an interface", () => {
  interface Bindings {
    API_URL: string;
  }
  const bindings: Bindings = { API_URL: "a" };
  expectTypeOf(env({ from: bindings })).toEqualTypeOf<Source>();
  expectTypeOf(argv({ args: bindings })).toEqualTypeOf<Source>();
  // @ts-expect-error text holds no variables
  env({ from: "API_URL=a" });
});
