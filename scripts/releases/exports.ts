import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.ts";
import { declaredNames } from "./declarations.ts";
import type { Apps } from "./install.ts";

/** Every name that the release declares or exports must still be there, as ESM and as CJS. */
export function checkExports({ release, present }: Apps): void {
  const entries = entriesOf(release);
  const released = namesOf(release, entries);
  const kept = new Set(namesOf(present, entriesOf(present)));
  const missing = released.filter((name) => !kept.has(name));
  assert(missing.length === 0, ["the present build lacks", ...missing].join("\n  "));
  console.log(`  Its ${entries.length} entries keep all ${released.length} exports and members.`);
}

function entriesOf(app: string): string[] {
  const manifest = readFileSync(join(app, "node_modules/valiconf/package.json"), "utf8");
  const paths = Object.keys(JSON.parse(manifest).exports);
  const modules = paths.filter((path) => !path.endsWith(".json"));
  return modules.map((path) => path.replace(".", "valiconf"));
}

function namesOf(app: string, entries: string[]): string[] {
  return [...declaredNames(app, entries), ...runTimeNames(app, entries)];
}

function runTimeNames(app: string, entries: string[]): string[] {
  const output = run(process.execPath, ["releases/app/list-exports.mjs", ...entries], app);
  return output.trim().split("\n");
}
