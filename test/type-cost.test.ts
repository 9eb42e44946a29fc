import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../scripts/manifest.ts";

const each = (write) => Array.from({ length: 8 }, (_, index) => write(index)).join(" ");

/** A menu that holds itself in many ways, so that it has millions of paths. */
const PROGRAM = `
  import { at, defineConfig, loadConfig, override, toObject } from "valiconf/node";
  import { z } from "zod";
  interface Link { ${each((n) => `label${n}?: string; groups${n}?: Record<string, Link>;`)} }
  interface Menu { ${each((n) => `links${n}?: Link[]; menus${n}?: Record<string, Menu>;`)} }
  const schema = z.object({ key: z.string(), menus: z.array(z.custom<Menu>()) });
  const config = defineConfig(schema);
  await loadConfig(schema, { watch: true });`;

const files = new Map();

function instantiations(line) {
  const name = join(root, "test", "program.mts");
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, version) => {
    if (file === name) return ts.createSourceFile(file, `${PROGRAM}\n${line}`, version);
    if (!files.has(file)) files.set(file, getSourceFile(file, version));
    return files.get(file);
  };
  const program = ts.createProgram([name], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(name));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  ).toEqual([]);
  return program.getInstantiationCount();
}

const baseline = instantiations("");

test.each([
  `defineConfig(schema, { secrets: ["key", "menus.*.links0.*.groups1.*.label2", ["menus", 0]] })`,
  `await loadConfig(schema, { secrets: ["key"], merge: { menus: "append" } })`,
  `at(config, "menus[0].links0[0].label1").get()`,
  `override(config, { key: "k" })`,
  `toObject(config).menus`,
])("%s does not make the compiler list every path", (line) => {
  expect(instantiations(line) - baseline).toBeLessThan(20_000);
});
