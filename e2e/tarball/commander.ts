import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";

/** Those that docs/command-line-tools.md names. */
const VERSIONS = [12, 13, 14, 15];

export function checkCommander(_app: string, tarball: string): void {
  inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
    const copies = VERSIONS.map((version) => `commander${version}@npm:commander@${version}`);
    const zod = `zod@${readManifest().devDependencies?.zod}`;
    npm(["install", "--prefer-offline", tarball, zod, ...copies], folder);
    cpSync(join(root, "e2e/tarball/runners/commander.mjs"), join(folder, "tool.mjs"));
    for (const version of VERSIONS)
      run(process.execPath, ["tool.mjs", `commander${version}`], folder);
    console.log(`configCommand works in a program of commander ${VERSIONS.join(", ")}.`);
  });
}
