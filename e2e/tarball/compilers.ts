import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";
import { withTool } from "./tool.ts";

const VERSIONS = ["5.9.3", "7.1.2"];

export function checkCompilers(app: string): void {
  for (const version of VERSIONS) {
    withTool({ name: "typescript", version, bin: "tsc" }, (tsc, folder) => {
      assert.equal(run(tsc, ["--version"], app).trim(), `Version ${version}`);
      const out = join(folder, "out");
      run(tsc, ["--outDir", out], app);
      for (const file of ["exported.d.mts", "exported.d.cts"]) {
        // A type that did not resolve is written as `any`; one with no public name, by its file.
        assert.doesNotMatch(readFileSync(join(out, file), "utf8"), /\bany\b|node_modules|\/dist\//);
      }
      console.log(`On TypeScript ${version}: a consumer compiles, and emits its declarations.`);
    });
  }
}
