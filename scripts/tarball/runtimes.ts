import assert from "node:assert/strict";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.ts";
import { type Tool, withTool } from "./tool.ts";

interface Runtime extends Tool {
  args?: string[];
}

const RUNTIMES: Runtime[] = [
  { name: "node", version: "20.19.0" },
  { name: "node", version: "22.23.3" },
  { name: "node", version: "24.21.0" },
  { name: "bun", version: "1.5.0", args: ["--no-install"] },
  { name: "deno", version: "2.9.6", args: ["run", "--allow-all", "--cached-only"] },
];

export function checkRuntimes(app: string): void {
  const failures: string[] = [];
  for (const runtime of RUNTIMES) {
    const { name, version, args = [] } = runtime;
    withTool(runtime, (command, folder) => {
      // Bun and Deno would otherwise keep their caches in the home folder.
      const env = { DENO_DIR: join(folder, "cache"), BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" };
      try {
        for (const file of ["all-jobs.mjs", "all-jobs.cjs"]) {
          const cwd = mkdtempSync(join(app, "run-"));
          const output = run(command, [...args, join(app, file)], cwd, env);
          assert.equal(output.trim(), `passed on ${name} ${version}`);
        }
        console.log(`On ${name} ${version}: the store, YAML, a .ts config and saving work.`);
      } catch (error) {
        failures.push(`${name} ${version}: ${(error as Error).message}`);
      }
    });
  }
  if (failures.length > 0) throw new Error(failures.join("\n"));
}
