import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";

const PROGRAMS = "e2e/releases/programs";

export interface Outcome {
  /** For each program that ran to its end, what it recorded, by name. */
  results: Record<string, Record<string, unknown>>;
  /** What each of the others printed. */
  crashes: string[];
}

export function runPrograms(app: string): Outcome {
  const programs = readdirSync(join(app, PROGRAMS)).filter((name) => name.endsWith(".js"));
  assert(programs.length > 0, "no program was compiled");
  const outcome: Outcome = { results: {}, crashes: [] };
  for (const program of programs) {
    try {
      outcome.results[program] = resultsOf(app, program);
    } catch (error) {
      outcome.crashes.push((error as Error).message);
    }
  }
  return outcome;
}

function resultsOf(app: string, program: string): Record<string, unknown> {
  // Inside the app, so that a config file can import its schema library.
  const folder = mkdtempSync(join(app, "run-"));
  const resultsFile = join(folder, "results.jsonl");
  run(process.execPath, [join(app, PROGRAMS, program), resultsFile], folder);
  const lines = readFileSync(resultsFile, "utf8").trim().split("\n");
  return Object.fromEntries(lines.map((line) => JSON.parse(line)));
}
