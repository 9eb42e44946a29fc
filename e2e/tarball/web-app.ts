// What the checks of the web frameworks have in common.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { root } from "../../scripts/manifest.ts";
import { run } from "../../scripts/run.ts";
import { withTool } from "./tool.ts";

const GENERATED = ["node_modules", ".next", ".svelte-kit", "build"];

export function copyExample(name: string, app: string): void {
  const filter = (path: string): boolean => !GENERATED.includes(basename(path));
  cpSync(join(root, "examples", name), app, { recursive: true, filter });
}

export function addFile(app: string, path: string, text: string): void {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), text);
}

/** Installs and builds an app whose framework needs Node 24, and then visits it. */
export function checkOnNode24(framework: string, app: string, tarball: string): void {
  withTool({ name: "node", version: "24.21.0" }, (node) => {
    const env = {
      PATH: dirname(node) + delimiter + process.env.PATH,
      NUXT_TELEMETRY_DISABLED: "1",
    };
    const quietly = ["--loglevel=error", "--no-audit", "--no-fund"];
    run("npm", ["install", "--prefer-offline", tarball, ...quietly], app, env);
    run("npm", ["run", "build"], app, env);
    visit(framework, app, node);
  });
}

export function visit(framework: string, app: string, node: string): void {
  const program = `visit-${framework}.mjs`;
  for (const file of [program, "visit-server.mjs", "visit-settings.mjs"]) {
    cpSync(join(root, "e2e/tarball/runners", file), join(app, file));
  }
  console.log(run(node, [program], app).trim());
}
