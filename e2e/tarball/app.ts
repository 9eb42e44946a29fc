import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest, root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";

export const LIBRARIES = ["zod", "valibot", "arktype"] as const;
export type Library = (typeof LIBRARIES)[number];

export const COMPILER_OPTIONS = {
  target: "ES2022",
  module: "NodeNext",
  strict: true,
  declaration: true,
  // With it on, an import of a library that is not installed would quietly become `any`.
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
};

/** Builds a project, by default this checkout, and packs it into an empty folder. */
export function pack(folder: string): string {
  npm(["pack", "--pack-destination", folder], root);
  const [tarball] = readdirSync(folder);
  assert(tarball, "npm pack wrote no tarball");
  return join(folder, tarball);
}

/** Makes a project beside the tarball, holding e2e/tarball/consumer compiled as ESM and as CJS. */
export function createApp(tarball: string, library: Library): string {
  const app = join(dirname(tarball), library);
  install(tarball, library, app);
  writeSources(library, app);
  const tsconfig = { compilerOptions: COMPILER_OPTIONS, include: ["*.mts", "*.cts"] };
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify(tsconfig));
  // Types are checked apart, so that a fault in them does not hide whether the code runs.
  tsc(app, "--noCheck", "--declaration", "false");
  return app;
}

/** Runs the workspace's own compiler on an app. */
export function tsc(app: string, ...flags: string[]): void {
  run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...flags], app);
}

function install(tarball: string, library: Library, app: string): void {
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true }));
  const version = readManifest().devDependencies?.[library];
  npm(["install", "--prefer-offline", tarball, `${library}@${version}`], app);
  const installed = [...LIBRARIES, "etcd3", "eciesjs", "react", "vue", "svelte"].filter((name) =>
    existsSync(join(app, "node_modules", name)),
  );
  assert.deepEqual(installed, [library], "valiconf must bring no schema library and no peer");
}

function writeSources(library: Library, app: string): void {
  const read = (file: string): string => readFileSync(join(root, file), "utf8");
  const sources: [name: string, text: string][] = [
    ["schema.ts", read(`examples/one-app/schemas/${library}.ts`)],
    ...readdirSync(join(root, "e2e/tarball/consumer")).map((name): [string, string] => [
      name,
      read(`e2e/tarball/consumer/${name}`).replace("valiconf/zod", `valiconf/${library}`),
    ]),
  ];
  for (const [name, text] of sources) {
    if (!name.endsWith(".ts")) {
      writeFileSync(join(app, name), text);
      continue;
    }
    // The extension alone decides whether tsc resolves and emits a file as ESM or as CJS.
    for (const format of ["m", "c"]) {
      writeFileSync(
        join(app, name.replace(/ts$/, `${format}ts`)),
        text.replace(/(?<="\.\/[\w-]+\.)js"/g, `${format}js"`),
      );
    }
  }
}
