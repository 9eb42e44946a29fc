// Runs the conformance suite on the ends of each supported range that `npm test` does not run.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";

interface Round {
  /** What to install, under the names that the tests import. */
  dependencies: Record<string, string>;
  /** The suite's names for those libraries. */
  subjects: string[];
}

const ROUNDS: Round[] = [
  {
    dependencies: { zod3: "npm:zod@3.24.0", zod: "4.0.0", valibot: "1.0.0", arktype: "2.0.4" },
    subjects: ["Zod 3", "Zod 4", "zod/mini", "Valibot", "ArkType"],
  },
  // Before this one, ArkType 2.1 itself skips the defaults of a nested object.
  { dependencies: { arktype: "2.1.10" }, subjects: ["ArkType"] },
  { dependencies: { arktype: "2.2.10" }, subjects: ["ArkType"] },
  { dependencies: { arktype: "3.0.4" }, subjects: ["ArkType"] },
];

/** Returns how many tests passed, or throws with the report of those that failed. */
function runSuite(subjects: string[], folder: string): number {
  const args = [
    "node_modules/vitest/vitest.mjs",
    "run",
    "--config=e2e/versions/vitest.config.ts",
    `--testNamePattern=(${subjects.join("|")})$|every adapter`,
  ];
  const report = run(process.execPath, args, root, { VALICONF_LIBRARIES: folder, NO_COLOR: "1" });
  return Number(/Tests +(\d+) passed/.exec(report)?.[1]);
}

for (const { dependencies, subjects } of ROUNDS) {
  const label = Object.entries(dependencies)
    .map(([name, version]) => `${name} ${version}`)
    .join(", ");
  inTemporaryFolder((folder) => {
    // The rounds are independent, so one run reports on them all.
    try {
      writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
      npm(["install", "--prefer-offline", "--ignore-scripts"], folder);
      const passed = runSuite(subjects, folder);
      assert(passed > 0, "No test ran");
      console.log(`${label}: ${passed} tests passed`);
    } catch (error) {
      console.error(`FAILED ${label}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  });
}
