import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { codeBlocks } from "../../test/code-blocks.ts";
import { webRecipeFile } from "../../test/recipes.ts";
import { addFile, checkOnNode24, copyExample } from "./web-app.ts";

const PAGE = "docs/web-apps.md";

const ROUTE = `export default defineEventHandler(async () => {
  const { shop, api } = (await getConfig()).get();
  return [shop.name, "Showing", shop.pageSize, "items from", api.url].join(" ");
});`;

/** Makes an app of the manual's recipe and one route. */
export function checkNuxt(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    const dependencies = { nuxt: "4.7.1", zod: readManifest().devDependencies?.zod };
    const manifest = { type: "module", scripts: { build: "nuxt build" }, dependencies };
    addFile(app, "package.json", JSON.stringify(manifest));
    addFile(app, "server/routes/index.ts", ROUTE);
    copyExample("sveltekit/config", join(app, "config"));
    for (const block of codeBlocks(PAGE, readFileSync(join(root, PAGE), "utf8"))) {
      const recipe = webRecipeFile(block);
      if (recipe?.framework === "nuxt") addFile(app, recipe.path, recipe.code);
    }
    checkOnNode24("nuxt", app, tarball);
  });
}
