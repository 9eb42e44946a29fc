// Runs the recipes of docs/admin.md. Next.js and SvelteKit get theirs in their own checks.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { codeBlocks } from "../../test/code-blocks.ts";
import { adminRecipeFile, SERVER_PACKAGES } from "../../test/recipes.ts";
import { COMPILER_OPTIONS, tsc } from "./app.ts";
import { addFile } from "./web-app.ts";

const PAGE = "docs/admin.md";
const RUNNERS = join(root, "e2e/tarball/runners");

function addRecipe(app: string, path: string): void {
  const blocks = codeBlocks(PAGE, readFileSync(join(root, PAGE), "utf8"));
  const recipe = blocks.find((block) => adminRecipeFile(block) === path);
  assert(recipe, `${PAGE} has no ${path}`);
  addFile(app, path, recipe.code);
}

export function checkSettingsPage(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    addFile(app, "package.json", JSON.stringify({ private: true, type: "module" }));
    const { devDependencies = {} } = readManifest();
    const ours = ["zod", "pg", "@types/pg"];
    const packages = [
      ...ours.map((name) => `${name}@${devDependencies[name]}`),
      ...Object.entries(SERVER_PACKAGES).map(([name, version]) => `${name}@${version}`),
    ];
    npm(["install", "--prefer-offline", tarball, ...packages], app);
    for (const path of ["settings.ts", "admin-express.ts", "admin-hono.ts"]) addRecipe(app, path);
    const compilerOptions = { ...COMPILER_OPTIONS, skipLibCheck: true, declaration: false };
    addFile(app, "tsconfig.json", JSON.stringify({ compilerOptions }));
    tsc(app);
    for (const file of ["express-and-hono.mjs", "visit-settings.mjs"]) {
      cpSync(join(RUNNERS, file), join(app, file));
    }
    const program = join(app, "express-and-hono.mjs");
    const args = ["--import", "tsx", join(RUNNERS, "with-postgres.mjs"), program];
    console.log(run(process.execPath, args, root).trim());
  });
}

const LOGIN = `export const adminOf = (request: Request) =>
  request.headers.get("cookie") === "user=admin" && "admin";`;

/** Gives a copy of an example the route and a login, and a store whenever SAVED names a file. */
export function addSettingsPage(
  app: string,
  files: { route: string; login: string; config: string },
): void {
  addRecipe(app, files.route);
  addFile(app, files.login, LOGIN);
  const store = "...(process.env.SAVED ? [fileStore(process.env.SAVED, { history: 9 })] : [])";
  const config = readFileSync(join(app, files.config), "utf8")
    .replace("import { directory,", "import { directory, fileStore,")
    .replace('[directory("config"),', `$& ${store},`);
  addFile(app, files.config, config);
}
