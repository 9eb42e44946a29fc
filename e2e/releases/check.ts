// Holds this checkout to the latest release: its exports, its types and the manual's programs.
// Given FILE.tgz, it checks that tarball instead. With --update, it first rewrites expected/.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../scripts/manifest.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { HOW_TO_GET_ETCD, hasEtcd } from "../../test/support/etcd-server.ts";
import { pack, tsc } from "../tarball/app.ts";
import { compareExports, compareResults, writeExports, writeResults } from "./expected.ts";
import { exportedNames } from "./exports.ts";
import { installApp } from "./install.ts";
import { resultsOf } from "./results.ts";

const { values: flags, positionals } = parseArgs({
  options: { update: { type: "boolean" } },
  allowPositionals: true,
});
const [tarball] = positionals;

/** The parts are independent, so one run reports on them all. */
function part(name: string, check: () => void): void {
  try {
    check();
    console.log(`ok ${name}`);
  } catch (error) {
    console.error(`FAILED ${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

assert(hasEtcd(), HOW_TO_GET_ETCD);
inTemporaryFolder((folder) => {
  const app = join(folder, "app");
  installApp(tarball ? resolve(tarball) : pack(folder), app);

  part("exports", () => {
    const names = exportedNames(app);
    if (flags.update) writeExports(names);
    compareExports(names);
  });

  // tsc emits in spite of type errors, so the programs can still be run.
  part("types", () => tsc(app));

  for (const file of readdirSync(join(root, "e2e/releases/programs"))) {
    const program = basename(file, ".ts");
    part(program, () => {
      const results = resultsOf(app, program);
      if (flags.update) writeResults(program, results);
      compareResults(program, results);
    });
  }
});

if (process.exitCode) {
  console.error(
    "If a change is meant, run `npm run check:releases -- --update` and read the diff.",
  );
}
