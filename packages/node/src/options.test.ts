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
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

const schema = { port: z.number().default(1) };

async function warningsOf(make, options) {
  const warnings = [];
  const onEvent = (event) => event.type === "warning" && warnings.push(event.message);
  await make(schema, { ...options, onEvent });
  return warnings;
}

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
])("warns once of an option that does nothing: %#", async (make, options, warning) => {
  expect(await warningsOf(make, options)).toEqual([expect.stringContaining(warning)]);
});

test("with a name, warns of a missing cwd and a misspelt variable option, and of nothing else", async () => {
  const box = sandbox({});
  const options = { name: "app", cwd: box.path("."), schema, env: { from: {} }, other: undefined };
  expect(await warningsOf(loadConfig, options)).toEqual([]);
  expect(await warningsOf(loadConfig, { ...options, cwd: box.path("gone") })).toEqual([
    expect.stringMatching(/"cwd" is .*gone, which is not a folder/),
  ]);
  expect(await warningsOf(loadConfig, { ...options, env: { prefx: "A" } })).toEqual([
    'env: "prefx" is not one of its options, did you mean "prefix"?',
  ]);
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
])("a source warns of its options: %#", async (make, warning) => {
  const sources = [make(sandbox({ "a.json": "{}" }).path("a.json"))];
  expect(await warningsOf(loadConfig, { sources })).toEqual([expect.stringContaining(warning)]);
});

test("without onEvent the console is told, even if the config then fails", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(() => defineConfig({ a: z.string() }, { initial: {}, partal: true })).toThrow("required");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^valiconf: .*"partial"\?$/)]]);
  warn.mockRestore();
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
