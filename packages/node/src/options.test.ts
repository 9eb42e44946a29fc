import { Config, defineConfig, loadConfigSync as loadAnywhere } from "@valiconf/auto";
import {
  argv,
  defaultSources,
  directory,
  discover,
  dotenv,
  env,
  file,
  fileStore,
  http,
  loadConfig,
  loadConfigSync,
} from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

const schema = { port: z.number().default(1) };

const refusal = (text) =>
  expect.objectContaining({ code: "invalid_option", message: expect.stringContaining(text) });

const create = (_, options) => Config.create({}, options);

test.each([
  [
    defineConfig,
    { intial: {} },
    'defineConfig: "intial" is not one of its options, did you mean "initial"?',
  ],
  [defineConfig, { watch: true }, 'defineConfig: "watch" is not one of its options'],
  [create, { initial: {} }, 'Config.create: "initial" is not one of its options'],
  [loadAnywhere, { name: "a" }, 'loadConfig: "name" is not one of its options'],
  [loadConfig, { source: [] }, 'did you mean "sources"?'],
  [loadConfigSync, { nmae: "a" }, 'did you mean "name"?'],
  [loadConfigSync, { name: "a", sources: [] }, '"name" has no effect beside "sources"'],
  [loadConfigSync, { env: {}, sources: [] }, '"env" has no effect beside "sources"'],
  [loadConfigSync, { cwd: "." }, '"cwd" has no effect without "name"'],
  [loadConfigSync, { unknownKeys: "eror" }, 'must be "warn" or "error" or "ignore"'],
  [loadConfigSync, { merge: "shalow" }, '"merge" must be "deep" or "shallow"'],
  [loadConfigSync, { merge: { port: "apend" } }, '"port" must be "replace" or "append"'],
  [loadConfigSync, { watch: "false" }, '"watch" must be of type boolean'],
  [loadConfigSync, { maxBytes: Number.NaN }, '"maxBytes" must be of type number'],
  [loadConfigSync, { name: "a", env: { prefx: "A" } }, 'did you mean "prefix"?'],
  [loadConfigSync, { name: "a", dotenv: { cascde: true } }, 'did you mean "cascade"?'],
])("refuses an option that would do nothing: %#", async (make, options, text) => {
  await expect((async () => make(schema, options))()).rejects.toThrow(refusal(text));
});

test("takes a whole valiconf.config and unset options, but no missing cwd", async () => {
  const box = sandbox({});
  const options = { name: "app", cwd: box.path("."), schema, env: { from: {} }, other: undefined };
  expect((await loadConfig(schema, options)).port.get()).toBe(1);
  await expect(loadConfig(schema, { ...options, cwd: box.path("gone") })).rejects.toThrow(
    refusal("gone, which is not a folder"),
  );
});

test.each([
  [(path) => file(path, { encodng: "utf-8" }), '"encoding"?'],
  [(path) => directory(`${path}.d`, { optional: true, enviroment: "a" }), '"environment"?'],
  [() => discover("app", { paths: [], requierd: true }), '"required"?'],
  [(path) => dotenv(`${path}.env`, { from: {} }), 'dotenv: "from" is not'],
  [() => env("APP"), "env: its options must be an object"],
  [() => argv({ args: [], alias: {} }), '"aliases"?'],
  [() => http("data:application/json,{}", { header: {} }), '"headers"?'],
  [(path) => fileStore(path, { migration: {} }), '"migrations"?'],
  [() => defaultSources("app", { cdw: "." })[0], 'defaultSources: "cdw"'],
  [() => fileStore({ name: "a" }, { history: 1 }), "put the options beside the name"],
])("a source refuses its own as it is made: %#", (make, text) => {
  expect(() => make("a.json")).toThrow(refusal(text));
});

test.each([
  () => file(undefined),
  () => file(new URL("https://config.example/a.json")),
  () => directory({ optional: true }),
  () => dotenv(null),
  () => discover(undefined),
  () => discover("a", { cwd: 1 }),
  () => discover("a", { paths: [undefined] }),
  () => defaultSources(undefined),
  () => fileStore(undefined),
  () => fileStore({ name: 1 }),
  () => http(undefined),
  () => loadConfigSync(schema, { sources: env() }),
])("refuses %s", (make) => {
  expect(make).toThrow(expect.objectContaining({ code: "invalid_option" }));
});
