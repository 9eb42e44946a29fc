import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../scripts/manifest.ts";

// A source's name is for people to read. Code that asks for one treats a user's source, or a
// wrapped one, differently from ours.
const NAMES = new Set([
  ...["values", "env", "argv", "http", "localStorage", "localStorageStore", "etcd"],
  ...["file", "directory", "discover", "dotenv", "secretsDirectory", "fileStore"],
]);

/** These are also formats and the like, so what they are compared with must look like a name. */
const HOLDS_A_NAME = /(^|\.)(name|source|sourceName)$/;

function namesAskedFor(text: string): string[] {
  if (![...NAMES].some((name) => text.includes(`"${name}"`))) return [];
  const found: string[] = [];
  const isName = (node: ts.Node) => ts.isStringLiteralLike(node) && NAMES.has(node.text);
  const holdsName = (node: ts.Node) => HOLDS_A_NAME.test(node.getText());
  const visit = (node: ts.Node) => {
    if (ts.isBinaryExpression(node) && /^[!=]==?$/.test(node.operatorToken.getText())) {
      const sides = [node.left, node.right];
      if (sides.some(isName) && sides.some(holdsName)) found.push(node.getText());
    }
    if (ts.isCaseClause(node) && isName(node.expression)) {
      if (holdsName(node.parent.parent.expression)) found.push(`case ${node.expression.getText()}`);
    }
    if (ts.isArrayLiteralExpression(node) && node.elements.length > 1) {
      if (node.elements.every(isName)) found.push(node.getText());
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true));
  return found;
}

const packages = join(root, "packages");
const sources = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.test|\.test-d)\.tsx?$/.test(file))
    .map((file) => join(name, "src", file)),
);
const textOf = (file: string) => readFileSync(join(packages, file), "utf8");

test("no code asks which source it has by name", () => {
  expect(sources).toContain(join("core", "src", "validation", "to-issue.ts"));
  const found = sources.flatMap((file) =>
    namesAskedFor(textOf(file)).map((at) => `${file}: ${at}`),
  );
  expect(found).toEqual([]);
});

test("only storeSource marks a source as a store's", () => {
  const makers = sources.filter((file) => /\[KEPT\](:| =) (?!undefined)/.test(textOf(file)));
  expect(makers).toEqual([join("load", "src", "stores", "store-source.ts")]);
});

test.each([
  ['origin?.source === "etcd"', 1],
  ['sources.filter(({ name }) => "argv" !== name)', 1],
  ['switch (source.name) { case "env": break; }', 1],
  ['const FILES = ["file", "dotenv"]', 1],
  ['format === "dotenv"', 0],
  ['failAt({ source: "env" })', 0],
])("the check itself, on %s", (text, count) => {
  expect(namesAskedFor(text)).toHaveLength(count);
});
