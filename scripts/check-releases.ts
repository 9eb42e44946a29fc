// Holds the present build to every release: what worked with a release must work the same now.
// `npm run check:releases -- FILE.tgz` checks that tarball in place of this checkout.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { HOW_TO_GET_ETCD, hasEtcd } from "./etcd-server.ts";
import { RELEASES } from "./releases/commits.ts";
import { checkExports } from "./releases/exports.ts";
import { type Apps, installApp } from "./releases/install.ts";
import { releaseTarball } from "./releases/release-tarball.ts";
import { checkResults } from "./releases/results.ts";
import { checkSharedEtcd, checkSharedFile } from "./releases/sharing.ts";
import { checkTypes } from "./releases/types.ts";
import { pack } from "./tarball/app.ts";
import { inTemporaryFolder } from "./temporary-folder.ts";

/** `types` comes before the parts that run programs, as it also emits them. */
const PARTS: Record<string, (apps: Apps) => void> = {
  exports: checkExports,
  types: checkTypes,
  results: checkResults,
  file: checkSharedFile,
  etcd: checkSharedEtcd,
};

function checkRelease(commit: string, apps: Apps): void {
  console.log(`Against release ${commit}:`);
  for (const [name, check] of Object.entries(PARTS)) {
    // One run reports on every part.
    try {
      check(apps);
    } catch (error) {
      console.error(`FAILED ${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

assert(hasEtcd(), HOW_TO_GET_ETCD);
const [givenTarball] = process.argv.slice(2);
const releases = RELEASES.map((commit) => ({ commit, tarball: releaseTarball(commit) }));

inTemporaryFolder((folder) => {
  const presentTarball = givenTarball ? resolve(givenTarball) : pack(folder);
  const present = installApp(presentTarball, join(folder, "present"));
  for (const { commit, tarball } of releases) {
    const release = installApp(tarball, join(folder, commit));
    checkRelease(commit, { release, present });
  }
});
