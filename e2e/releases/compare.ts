// What was seen of a release is what is expected of the present build.
import assert from "node:assert/strict";
import type { Build } from "./observe.ts";

export function compareExports(release: Build, present: Build): string {
  const kept = new Set(present.names);
  const missing = release.names.filter((name) => !kept.has(name));
  assert(missing.length === 0, ["the present build lacks", ...missing].join("\n  "));
  return `All ${release.names.length} exports and members are still there.`;
}

export function compareTypes(release: Build, present: Build): string {
  assert(!release.typeErrors, `with the release, ${release.typeErrors}`);
  assert(!present.typeErrors, `with the present build, ${present.typeErrors}`);
  return "The programs compile with both builds.";
}

export function compareResults(release: Build, present: Build): string {
  const failures = [
    ...release.crashes.map((crash) => `with the release, ${crash}`),
    ...present.crashes.map((crash) => `with the present build, ${crash}`),
  ];
  let count = 0;
  for (const [program, expected] of Object.entries(release.results)) {
    const actual = present.results[program];
    // It crashed, which is among the failures already.
    if (!actual) continue;
    failures.push(...differences(expected, actual).map((text) => `${program}: ${text}`));
    count += Object.keys(expected).length;
  }
  assert(failures.length === 0, failures.join("\n\n"));
  return `The programs give the same ${count} results with both builds.`;
}

function differences(expected: Record<string, unknown>, actual: Record<string, unknown>): string[] {
  const found: string[] = [];
  for (const [name, result] of Object.entries(expected)) {
    try {
      assert.deepEqual(actual[name], result);
    } catch (error) {
      found.push(`"${name}" differs (+ present, - release)\n${(error as Error).message}`);
    }
  }
  return found;
}
