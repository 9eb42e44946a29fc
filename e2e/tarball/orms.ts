import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { codeBlocks } from "../../test/code-blocks.ts";
import { ORM_CLIENTS, usesClient } from "../../test/recipes.ts";
import { COMPILER_OPTIONS, tsc } from "./app.ts";

const PAGE = "docs/sql.md";
const RUNNERS = join(root, "e2e/tarball/runners");

/** Compiles the manual's examples for ORMs with the real libraries, and runs them on a real Postgres. */
export function checkOrms(_app: string, tarball: string): void {
  const blocks = codeBlocks(PAGE, readFileSync(join(root, PAGE), "utf8"));
  inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const clients = Object.values(ORM_CLIENTS).map(({ name, version }) => `${name}@${version}`);
    const { devDependencies = {} } = readManifest();
    const others = ["zod", "pg", "@types/pg"].map((name) => `${name}@${devDependencies[name]}`);
    npm(["install", "--prefer-offline", tarball, ...others, ...clients], folder);
    for (const [library, client] of Object.entries(ORM_CLIENTS)) {
      const [example, other] = blocks.filter((block) => usesClient(block, client));
      assert(example && !other, `${PAGE} must have one example for ${client.name}`);
      writeFileSync(join(folder, `${library}.ts`), example.code);
    }
    // The libraries' own declarations are not ours to check.
    const compilerOptions = { ...COMPILER_OPTIONS, skipLibCheck: true, declaration: false };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    tsc(folder);
    const program = join(folder, "orms.mjs");
    cpSync(join(RUNNERS, "orms.mjs"), program);
    const args = ["--import", "tsx", join(RUNNERS, "with-postgres.mjs"), program];
    console.log(run(process.execPath, args, root).trim());
  });
}
