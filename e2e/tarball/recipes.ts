import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { codeBlocks } from "../../test/code-blocks.ts";
import { RECIPE_CLIENTS, usesClient } from "../../test/recipes.ts";
import { COMPILER_OPTIONS, tsc } from "./app.ts";

/** Compiles the manual's recipes for secret managers with the real clients, and runs them. */
export function checkRecipes(_app: string, tarball: string): void {
  const docs = join(root, "docs");
  const blocks = readdirSync(docs)
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => codeBlocks(page, readFileSync(join(docs, page), "utf8")));
  inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const clients = Object.values(RECIPE_CLIENTS).map(({ name, version }) => `${name}@${version}`);
    const zod = `zod@${readManifest().devDependencies?.zod}`;
    npm(["install", "--prefer-offline", tarball, zod, ...clients], folder);
    for (const [resolver, client] of Object.entries(RECIPE_CLIENTS)) {
      const [recipe, other] = blocks.filter((block) => usesClient(block, client));
      assert(recipe && !other, `the manual must have one recipe for ${client.name}`);
      writeFileSync(join(folder, `${resolver}.ts`), recipe.code);
    }
    // The clients' own declarations are not ours to check.
    const compilerOptions = { ...COMPILER_OPTIONS, skipLibCheck: true, declaration: false };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    tsc(folder);
    run(process.execPath, [join(root, "e2e/tarball/runners/secret-managers.mjs")], folder);
    console.log(
      "The recipes for AWS Secrets Manager and Vault work against a stand-in on loopback.",
    );
  });
}
