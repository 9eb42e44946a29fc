import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";

/** What a program recorded, by the name of each case. */
export type Results = Record<string, unknown>;

/** Runs one of the compiled programs. If it fails, this throws with all that it printed. */
export function resultsOf(app: string, program: string): Results {
  // Inside the app, so that a config file can import its schema library.
  const folder = mkdtempSync(join(app, "run-"));
  const resultsFile = join(folder, "results.jsonl");
  run(process.execPath, [join(app, `e2e/releases/programs/${program}.js`), resultsFile], folder);
  const lines = readFileSync(resultsFile, "utf8").trim().split("\n");
  return Object.fromEntries(lines.map((line) => JSON.parse(line)));
}
