// Uses the package as a stranger would: packed, and installed outside the checkout.
// `npm run check:tarball -- runtimes bundles` runs only those parts.
import assert from "node:assert/strict";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { createApp, pack } from "./app.ts";
import { checkBundles } from "./bundles.ts";
import { checkCommand } from "./command.ts";
import { checkCommander } from "./commander.ts";
import { checkCompilers } from "./compilers.ts";
import { checkLibraries } from "./libraries.ts";
import { checkNext } from "./next.ts";
import { checkNuxt } from "./nuxt.ts";
import { checkOrms } from "./orms.ts";
import { checkRecipes } from "./recipes.ts";
import { checkRunners } from "./runners.ts";
import { checkRuntimes } from "./runtimes.ts";
import { checkSettingsPage } from "./settings-page.ts";
import { checkSvelteKit } from "./sveltekit.ts";
import { checkWindows } from "./windows.ts";
import { checkWorkerd } from "./workerd.ts";

const PARTS: Record<string, (app: string, tarball: string) => void> = {
  libraries: checkLibraries,
  command: checkCommand,
  commander: checkCommander,
  runtimes: checkRuntimes,
  windows: checkWindows,
  bundles: checkBundles,
  compilers: checkCompilers,
  runners: checkRunners,
  workerd: checkWorkerd,
  recipes: checkRecipes,
  orms: checkOrms,
  "settings-page": checkSettingsPage,
  next: checkNext,
  sveltekit: checkSvelteKit,
  nuxt: checkNuxt,
};

const chosen = process.argv.slice(2);
for (const name of chosen) {
  assert(Object.hasOwn(PARTS, name), `"${name}" is not one of ${Object.keys(PARTS).join(", ")}`);
}

inTemporaryFolder((folder) => {
  const tarball = pack(folder);
  const app = createApp(tarball, "zod");
  for (const [name, check] of Object.entries(PARTS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    // The parts are independent, so one run reports on them all.
    try {
      check(app, tarball);
    } catch (error) {
      console.error(`FAILED ${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
});
