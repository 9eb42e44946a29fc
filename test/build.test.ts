import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build } from "tsup";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/manifest.ts";
import { defineConfigSize } from "./support/bundle-size.ts";

const dist = join(root, "dist");
const require = createRequire(import.meta.url);

/** What a user's bundler keeps of an import. */
async function bundle(names: string, entry: string): Promise<string> {
  const outDir = mkdtempSync(join(tmpdir(), "valiconf-bundle-"));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const app = join(outDir, "app.js");
  writeFileSync(app, `export { ${names} } from ${JSON.stringify(join(dist, entry))};`);
  await build({ config: false, silent: true, entry: { out: app }, outDir, format: "esm" });
  return readFileSync(join(outDir, "out.js"), "utf8");
}

test.each([".js", ".cjs"])("the %s build holds one copy of core", (extension) => {
  const holders = readdirSync(dist)
    .filter((file) => file.endsWith(extension))
    .filter((file) => readFileSync(join(dist, file), "utf8").includes('"async_required"'));
  expect(holders).toEqual([`core-internal${extension}`]);
});

test("the build is plain ASCII, as one other character makes Node read a whole file more slowly", () => {
  const scripts = readdirSync(dist).filter((file) => file.endsWith("js"));
  const others = scripts.filter((file) => !isAscii(readFileSync(join(dist, file))));
  expect(others).toEqual([]);
});

test.each([
  ["yaml", "Eemeli Aro"],
  ["dotenv", "Scott Motte"],
  ["toml-eslint-parser", "Apache License"],
])("the copy of %s keeps its licence, and the manual names it", (name, notice) => {
  expect(readFileSync(join(dist, `${name}.cjs`), "utf8")).toContain(notice);
  expect(readFileSync(join(root, "docs/formats.md"), "utf8")).toContain(`\`${name}\` (`);
});

test("a program loads only the parsers that it needs, and each as one file", () => {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-start-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.yaml"), "key: !!binary aGk=");
  writeFileSync(join(folder, "b.cjs"), "module.exports = { port: 1 };");
  const program = `
    const { file, loadConfigSync } = require(${JSON.stringify(join(dist, "node.cjs"))});
    const schema = { "~standard": { version: 1, vendor: "any", validate: (value) => ({ value }) } };
    const load = (name) => loadConfigSync(schema, { sources: [file(name)] }).get();
    const loaded = () => Object.keys(require.cache).filter((path) => /yaml|dotenv|jiti.dist/.test(path));
    const steps = [loaded(), String(load("a.yaml").key), loaded(), load("b.cjs").port, loaded()];
    console.log(JSON.stringify(steps));`;
  const output = execFileSync(process.execPath, ["--eval", program], { cwd: folder });
  const yaml = join(dist, "yaml.cjs");
  // Plain CommonJS needs jiti, but not its compiler.
  const jiti = expect.stringMatching(/jiti\.cjs$/);
  expect(JSON.parse(String(output))).toEqual([[], "hi", [yaml], 1, [yaml, jiti]]);
});

test("a stack trace names our functions, and points at short lines", () => {
  const { loadConfigSync } = require("valiconf/node");
  let stack = "";
  function validate(value: unknown) {
    stack = String(new Error().stack);
    return { value };
  }
  loadConfigSync({ "~standard": { version: 1, vendor: "any", validate } });
  expect(stack.match(/at \w{5,} \(.*core-internal/g)?.length).toBeGreaterThan(3);
  const columns = [...stack.matchAll(/\.cjs:\d+:(\d+)/g)].map(([, column]) => Number(column));
  expect(Math.max(...columns)).toBeLessThan(200);
});

test("users cannot import core's internals", () => {
  for (const name of ["valiconf/core/loader", "valiconf/dist/core-internal.cjs"]) {
    expect(() => require(name)).toThrow(/not defined by "exports"/);
  }
});

test("valiconf offers everything that valiconf/core does", () => {
  expect(Object.keys(require("valiconf"))).toEqual(
    expect.arrayContaining(Object.keys(require("valiconf/core"))),
  );
});

test("a bundle of one library's entry leaves out other adapters and unused functions", async () => {
  const code = await bundle("defineConfig", "zod.js");
  expect(code).toContain("zodAdapter");
  expect(code).not.toMatch(/valibotAdapter|arktypeAdapter|function batchAsync|function explain/);
});

test("a bundle of an error class leaves out the store and the adapters", async () => {
  const code = await bundle("ConfigError", "auto.js");
  expect(code).toContain("ConfigError");
  expect(code).not.toMatch(/zodAdapter|createStore/);
});

test("a tool's bundle has no jiti, Ajv or prompt library, and runs with no node_modules", () => {
  const folder = mkdtempSync(join(tmpdir(), "valiconf-tool-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const contents = `
    import { loadConfigSync } from "valiconf";
    import { configCommand, usage } from "valiconf/command";
    import { fileStore } from "valiconf/node";
    import * as v from "valibot";
    const schema = v.object({ port: v.optional(v.number(), 80) });
    const settings = { schema, sources: [fileStore("settings.yaml")] };
    if (process.argv[2]) configCommand(settings).parseAsync();
    else console.log(loadConfigSync(schema, { sources: settings.sources }).port.get(), usage(settings));`;
  const outfile = join(folder, "tool.cjs");
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    // The repository's paths would lead to the source.
    tsconfigRaw: {},
    bundle: true,
    platform: "node",
    metafile: true,
    outfile,
  });
  const kept = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  expect(kept).toContain("dist/command.js");
  expect(kept.filter((file) => /jiti|ajv|clack/.test(file))).toEqual([]);
  const run = (...args: string[]) =>
    execFileSync(process.execPath, [outfile, ...args], { cwd: folder, encoding: "utf8" });
  run("set", "port", "81");
  expect(run()).toMatch(/81.* Settings:\n {2}port +\(number; default: 80\)/);
});

test("only valiconf/admin holds the settings page, and its library's licence", () => {
  const holders = readdirSync(dist).filter((file) =>
    readFileSync(join(dist, file), "utf8").includes("Review and save"),
  );
  expect(holders).toEqual(["admin.cjs", "admin.js"]);
  expect(readFileSync(join(dist, "admin.js"), "utf8")).toContain("Jason Miller");
  const importers = readdirSync(dist).filter((file) =>
    /["']\.\/admin\.c?js/.test(readFileSync(join(dist, file), "utf8")),
  );
  expect(importers).toEqual([]);
});

// The most that a page should pay. Find the bytes for a new feature elsewhere.
test.each([
  ["valiconf/core", 17_500],
  ["valiconf", 25_000],
])("defineConfig from %s stays within %d bytes, minified and gzipped", (entry, budget) => {
  expect(defineConfigSize(entry)).toBeLessThanOrEqual(budget);
});
