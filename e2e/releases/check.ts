// Holds the present build to every release: what worked with a release must work the same now.
// `npm run check:releases -- FILE.tgz` checks that tarball in place of this checkout.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { HOW_TO_GET_ETCD, hasEtcd } from "../../test/support/etcd-server.ts";
import { RELEASES } from "./commits.ts";
import { compareExports, compareResults, compareTypes } from "./compare.ts";
import type { Build } from "./observe.ts";
import { findCommit } from "./release-tarball.ts";
import { runScript } from "./run-script.ts";

/** Returns what it found to hold, or throws. */
type Part = (release: Build, present: Build) => string | Promise<string>;

const PARTS: Record<string, Part> = {
  exports: compareExports,
  types: compareTypes,
  results: compareResults,
  file: (release, present) => runScript("sharing/file.ts", release.app, present.app),
  etcd: (release, present) => runScript("sharing/etcd.ts", release.app, present.app),
};

async function observe(folder: string, ...flags: string[]): Promise<Build> {
  return JSON.parse(await runScript("observe.ts", "--folder", folder, ...flags));
}

/** The parts are independent, so one run reports on them all. */
async function check(version: string, release: Build, present: Build): Promise<void> {
  console.log(`Against release ${version}:`);
  const running = Object.entries(PARTS).map(async ([name, part]) => {
    try {
      console.log(`  ${await part(release, present)}`);
    } catch (error) {
      console.error(`FAILED ${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  });
  await Promise.all(running);
}

assert(hasEtcd(), HOW_TO_GET_ETCD);
// A clone that lacks a release should say so before anything is built.
for (const commit of Object.values(RELEASES)) findCommit(commit);
const versions = Object.keys(RELEASES);
const [tarball] = process.argv.slice(2);

const folder = mkdtempSync(join(tmpdir(), "valiconf-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

const presentFlags = tarball ? ["--tarball", resolve(tarball)] : [];
const observing = [
  observe(join(folder, "present"), ...presentFlags),
  ...versions.map((version) => observe(join(folder, version), "--release", version)),
];
// If one fails, the others must still end before their folder is removed.
await Promise.allSettled(observing);
const [present, ...releases] = await Promise.all(observing);
for (const [index, release] of releases.entries()) {
  await check(versions[index] as string, release, present as Build);
}
