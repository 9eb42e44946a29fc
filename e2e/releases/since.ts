// A program that uses what a release added names that release in a line: `// Since 0.2.0`.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/manifest.ts";
import { RELEASES } from "./commits.ts";

const PROGRAMS = join(root, "e2e/releases/programs");
const VERSIONS = Object.keys(RELEASES);

/** The paths of the programs that need a later release than `version`. */
export function programsAfter(version: string): string[] {
  const programs = readdirSync(PROGRAMS).map((name) => join(PROGRAMS, name));
  const later = VERSIONS.slice(VERSIONS.indexOf(version) + 1);
  return programs.filter((program) => later.includes(firstRelease(program)));
}

function firstRelease(program: string): string {
  const [, version = VERSIONS[0]] = /^\/\/ Since (\S+)$/m.exec(readFileSync(program, "utf8")) ?? [];
  assert(version && version in RELEASES, `${program} needs ${version}, which commits.ts lacks`);
  return version;
}
