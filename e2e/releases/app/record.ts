// How a program reports its results: one line of JSON for each, in the file that its argument names.
import assert from "node:assert/strict";
import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { ConfigError } from "valiconf";
import { errorFields } from "./fields.ts";

const KEPT_VARIABLES = ["PATH", "TMPDIR"];

const [resultsFile] = process.argv.slice(2);
const base = process.cwd();
const names = new Set<string>();

/**
 * Runs `scenario` in an empty folder that is also the home folder, and reports what it returns.
 * If it throws, the program fails: a crash must never be kept as the expected result.
 */
export async function record(name: string, scenario: () => unknown): Promise<void> {
  assert(!names.has(name), `"${name}" is recorded twice`);
  names.add(name);
  const folder = join(base, String(names.size));
  enter(folder);
  try {
    const result = await scenario();
    assert(result !== undefined, "it returned nothing to compare");
    const line = JSON.stringify([name, result], keepTypes);
    appendFileSync(resultsFile, `${withoutPlaces(line, folder)}\n`);
  } catch (error) {
    console.error(`"${name}" threw`, error);
    process.exitCode = 1;
  }
}

/** Returns the fields of the error that `action` must throw, which must have that code. */
export async function failure(code: string, action: () => unknown): Promise<object> {
  try {
    await action();
  } catch (error) {
    if (error instanceof ConfigError && error.code === code) return errorFields(error);
    throw error;
  }
  assert.fail(`expected an error with the code ${code}`);
}

function enter(folder: string): void {
  mkdirSync(folder);
  process.chdir(folder);
  for (const name of Object.keys(process.env)) {
    if (!KEPT_VARIABLES.includes(name)) delete process.env[name];
  }
  process.env.HOME = folder;
}

/** Plain JSON would not tell a date or a bigint from its text. */
function keepTypes(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (original instanceof Date) return { date: value };
  if (typeof original === "bigint") return { bigint: String(original) };
  return value;
}

/** The folder and the ports differ from run to run. */
function withoutPlaces(text: string, folder: string): string {
  return text.replaceAll(folder, "FOLDER").replace(/127\.0\.0\.1:\d+/g, "SERVER");
}
