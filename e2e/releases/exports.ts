import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";
import { declaredNames } from "./declarations.ts";

/** Lists every name that an app's valiconf declares or exports, as ESM and as CJS. */
export function exportedNames(app: string): string[] {
  const entries = entriesOf(app);
  return [...declaredNames(app, entries), ...runTimeNames(app, entries)];
}

function entriesOf(app: string): string[] {
  const manifest = readFileSync(join(app, "node_modules/valiconf/package.json"), "utf8");
  const paths = Object.keys(JSON.parse(manifest).exports);
  const modules = paths.filter((path) => !path.endsWith(".json"));
  return modules.map((path) => path.replace(".", "valiconf"));
}

function runTimeNames(app: string, entries: string[]): string[] {
  const output = run(process.execPath, ["e2e/releases/app/list-exports.mjs", ...entries], app);
  return output.trim().split("\n");
}
