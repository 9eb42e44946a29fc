// Uses the package as a stranger would: packed, installed outside the checkout beside one schema
// library, compiled by tsc and run by plain Node.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, root } from "./manifest.ts";
import { npm, run } from "./run.ts";
import { inTemporaryFolder } from "./temporary-folder.ts";

const LIBRARIES = ["zod", "valibot", "arktype"] as const;
type Library = (typeof LIBRARIES)[number];

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    module: "NodeNext",
    strict: true,
    // With it on, an import of a library that is not installed would quietly become `any`.
    skipLibCheck: false,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  },
};

function pack(folder: string): string {
  npm(["pack", "--pack-destination", folder], root);
  const [tarball] = readdirSync(folder);
  assert(tarball, "npm pack wrote no tarball");
  return join(folder, tarball);
}

function install(tarball: string, library: Library, app: string): void {
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true }));
  const version = readManifest().devDependencies?.[library];
  npm(["install", "--prefer-offline", tarball, `${library}@${version}`], app);
  const installed = LIBRARIES.filter((name) => existsSync(join(app, "node_modules", name)));
  assert.deepEqual(installed, [library], "valiconf must not bring a schema library with it");
}

function writeSources(library: Library, app: string): void {
  const read = (file: string): string => readFileSync(join(root, file), "utf8");
  const schema = read(`examples/one-app/schemas/${library}.ts`);
  const mainJob = read("scripts/consumer/main-job.ts").replace(
    "valiconf/zod",
    `valiconf/${library}`,
  );
  // The extension alone decides whether tsc resolves and emits a file as ESM or as CJS.
  for (const format of ["m", "c"]) {
    writeFileSync(join(app, `schema.${format}ts`), schema);
    writeFileSync(
      join(app, `main-job.${format}ts`),
      mainJob.replace("./schema.js", `./schema.${format}js`),
    );
  }
  writeFileSync(join(app, "two-copies.mjs"), read("scripts/consumer/two-copies.mjs"));
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify(TSCONFIG));
}

inTemporaryFolder((folder) => {
  const tarball = pack(folder);
  for (const library of LIBRARIES) {
    const app = join(folder, library);
    mkdirSync(app);
    install(tarball, library, app);
    writeSources(library, app);
    run(process.execPath, [join(root, "node_modules/typescript/bin/tsc")], app);
    for (const file of ["main-job.mjs", "main-job.cjs", "two-copies.mjs"]) {
      run(process.execPath, [file], app);
    }
    console.log(`With only ${library}: types, ESM, CJS and both copies together work.`);
  }
});
