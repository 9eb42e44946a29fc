// Installs one build in an app, tries it, and prints what it saw as JSON. The build is a release
// (`--release`), a tarball (`--tarball`), or else this checkout.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { pack, tsc } from "../tarball/app.ts";
import { RELEASES } from "./commits.ts";
import { exportedNames } from "./exports.ts";
import { installApp } from "./install.ts";
import { findCommit, releaseTarball } from "./release-tarball.ts";
import { type Outcome, runPrograms } from "./results.ts";
import { programsAfter } from "./since.ts";

export interface Build extends Outcome {
  /** The folder of the app that has it installed. */
  app: string;
  names: string[];
  typeErrors?: string;
}

/** tsc emits in spite of type errors, so the programs can still be run. */
function compile(app: string): string | undefined {
  try {
    tsc(app);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

const { values: flags } = parseArgs({
  options: { folder: { type: "string" }, release: { type: "string" }, tarball: { type: "string" } },
});
const { folder, release } = flags;
assert(folder, "--folder is required");
mkdirSync(folder);

const commit = release && findCommit(RELEASES[release] as string);
const tarball = commit ? releaseTarball(commit) : (flags.tarball ?? pack(folder));
const app = join(folder, "app");
installApp(tarball, app, release ? programsAfter(release) : []);
const typeErrors = compile(app);
const build: Build = { app, typeErrors, names: exportedNames(app), ...runPrograms(app) };
console.log(JSON.stringify(build));
