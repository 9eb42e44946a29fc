import assert from "node:assert/strict";
import { mkdtempSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.ts";
import type { Apps } from "./install.ts";

const PROGRAMS = "releases/programs";

type Results = Map<string, unknown>;

/** Runs every program with both builds. The release's results are the expected ones. */
export function checkResults({ release, present }: Apps): void {
  const programs = readdirSync(join(release, PROGRAMS)).filter((name) => name.endsWith(".js"));
  assert(programs.length > 0, "no program was compiled");
  const failures: string[] = [];
  let count = 0;
  for (const program of programs) {
    try {
      const expected = resultsOf(release, program);
      const actual = resultsOf(present, program);
      failures.push(...differences(expected, actual).map((text) => `${program}: ${text}`));
      count += expected.size;
    } catch (error) {
      failures.push((error as Error).message);
    }
  }
  if (failures.length > 0) throw new Error(failures.join("\n\n"));
  console.log(`  ${programs.length} programs give the same ${count} results with both builds.`);
}

function resultsOf(app: string, program: string): Results {
  // Inside the app, so that a config file can import its schema library.
  const folder = mkdtempSync(join(app, "run-"));
  const output = run(process.execPath, [join(app, PROGRAMS, program)], folder);
  assert(output, `${program} recorded nothing`);
  const lines = output.trim().split("\n");
  return new Map(lines.map((line) => JSON.parse(line)));
}

function differences(expected: Results, actual: Results): string[] {
  const found: string[] = [];
  for (const [name, result] of expected) {
    try {
      assert.deepEqual(actual.get(name), result);
    } catch (error) {
      found.push(`"${name}" differs (+ present, - release)\n${(error as Error).message}`);
    }
  }
  return found;
}
