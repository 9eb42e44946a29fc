import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";

const PACKAGES = ["vitest@4.1.12", "jest@30.5.2", "jest-environment-jsdom@30.5.2"];

const VITEST = ["run", "esm.test.mjs", "--globals", "--reporter=json", "--environment"];
const JEST = ["cjs.test.js", "--ci", "--json", "--no-cache", "--no-watchman", "--env"];

/** The runners go in an app of their own, as the other parts need one that has nothing else. */
export function checkRunners(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    writeFileSync(join(app, "package.json"), JSON.stringify({ private: true }));
    const zod = `zod@${readManifest().devDependencies?.zod}`;
    npm(["install", "--prefer-offline", tarball, zod, ...PACKAGES], app);
    const suite = readFileSync(join(root, "e2e/tarball/runners/suite.mjs"), "utf8");
    writeFileSync(join(app, "esm.test.mjs"), suite);
    writeFileSync(join(app, "cjs.test.js"), asCommonJs(suite));

    for (const [runner, args] of Object.entries({ vitest: VITEST, jest: JEST })) {
      for (const environment of ["node", "jsdom"]) {
        const command = join(app, "node_modules/.bin", runner);
        const env = { CI: "true", SUITE_ENVIRONMENT: environment };
        const report = JSON.parse(run(command, [...args, environment], app, env));
        assert(report.numPassedTests > 0 && report.numPassedTests === report.numTotalTests);
        console.log(`Under ${runner} in ${environment}: ${report.numPassedTests} tests pass.`);
      }
    }
  });
}

function asCommonJs(source: string): string {
  return source.replace(/^import (\{[^}]*\}) from (".*");$/gm, "const $1 = require($2);");
}
