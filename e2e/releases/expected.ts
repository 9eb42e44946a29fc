// The files in expected/: what the latest release gave, but for cases corrected on purpose since.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { createPatch } from "diff";
import { Document, isCollection, parse, visit } from "yaml";
import { root } from "../../scripts/manifest.ts";
import type { Results } from "./results.ts";

const FOLDER = join(root, "e2e/releases/expected");
const EXPORTS = join(FOLDER, "exports.txt");
const SHORT_ENOUGH_FOR_A_LINE = 80;

/** A build may add names, but must lose none. */
export function compareExports(names: string[]): void {
  const kept = new Set(names);
  const expected = readFileSync(EXPORTS, "utf8").trim().split(/\r?\n/);
  const missing = expected.flatMap(inBothFormats).filter((name) => !kept.has(name));
  assert(missing.length === 0, ["this build lacks", ...missing].join("\n  "));
}

/** A name is listed once, and stands for both formats. */
export function writeExports(names: string[]): void {
  const lines = new Set(names.map((name) => name.replace(/ \((import|require)\):/, ":")));
  writeFileSync(EXPORTS, `${[...lines].sort().join("\n")}\n`);
}

function inBothFormats(line: string): string[] {
  return [line.replace(":", " (import):"), line.replace(":", " (require):")];
}

export function compareResults(program: string, results: Results): void {
  const file = join(FOLDER, `${program}.yaml`);
  const expected = parse(readFileSync(file, "utf8"));
  if (isDeepStrictEqual(results, expected)) return;
  assert.fail(createPatch(file, toText(expected), toText(results), "expected", "this build"));
}

export function writeResults(program: string, results: Results): void {
  writeFileSync(join(FOLDER, `${program}.yaml`), toText(results));
}

/** Small lists and objects take one line each, so that a case fits on a screen. */
function toText(results: Results): string {
  const document = new Document(results);
  visit(document, (_key, node) => {
    if (!isCollection(node) || node === document.contents) return;
    node.flow = JSON.stringify(node).length <= SHORT_ENOUGH_FOR_A_LINE;
  });
  return document.toString({ lineWidth: 0 });
}
