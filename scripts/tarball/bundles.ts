import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { run } from "../run.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";
import { withTool } from "./tool.ts";

export const ESBUILD = { name: "esbuild", version: "0.28.2" };

export function checkBundles(app: string): void {
  withTool(ESBUILD, (esbuild) => {
    assert.equal(run(esbuild, ["--version"], app).trim(), ESBUILD.version);
    const bundle = (entry: string, out: string, ...flags: string[]): void => {
      run(esbuild, [entry, "--bundle", `--outfile=${out}`, ...flags], app);
    };

    for (const [format, name] of Object.entries({ esm: "app.mjs", cjs: "app.cjs" })) {
      inTemporaryFolder((folder) => {
        const out = join(folder, name);
        bundle("bundled-app.mjs", out, "--platform=node", `--format=${format}`);
        assert.throws(() => createRequire(out).resolve("yaml"), { code: "MODULE_NOT_FOUND" });
        assert.equal(run(process.execPath, [out], folder).trim(), "passed");
        console.log(
          `As an esbuild ${format} bundle with no node_modules: YAML, .ts and saving work.`,
        );
      });
    }

    inTemporaryFolder((folder) => {
      const out = join(folder, "page.js");
      bundle("page.mjs", out, "--platform=browser");
      const heard: unknown[] = [];
      // A new context has the language's own globals and none of Node's.
      runInNewContext(
        readFileSync(out, "utf8"),
        { URL, AbortController, report: (value: unknown) => heard.push(value) },
        { contextCodeGeneration: { strings: false } },
      );
      assert.deepEqual(heard, [8080, 8081, "server.port"]);
      console.log("As an esbuild browser bundle: it works without Node's globals or eval.");
    });
  });
}
