import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest, root } from "../manifest.ts";
import { npm, run } from "../run.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";
import { BROWSER_REFUSAL } from "./bundles.ts";

/** The mistake that `scan` is for: the whole config, as a client component's prop. */
const LEAKING_PAGE = `import { connection } from "next/server";
import { getConfig } from "../../load-config";
import { Shop } from "../shop";
export default async function Page() {
  await connection();
  return <Shop config={(await getConfig()).get()} />;
}`;

const CLIENT_PAGE_THAT_LOADS = `"use client";
import settings from "../../valiconf.config";
export default function Page() {
  return <p>{settings.sources.length}</p>;
}`;

export function checkNext(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    const filter = (path: string): boolean => !["node_modules", ".next"].includes(basename(path));
    cpSync(join(root, "examples/next"), app, { recursive: true, filter });
    cpSync(join(root, "scripts/runners/visit-next.mjs"), join(app, "visit-next.mjs"));
    const playwright = readManifest("examples/settings-page").devDependencies?.["playwright-core"];
    npm(["install", "--prefer-offline", tarball, `playwright-core@${playwright}`], app);
    const build = (): string => run("npm", ["run", "build"], app, { NEXT_TELEMETRY_DISABLED: "1" });

    addPage(app, "leak", LEAKING_PAGE);
    build();
    console.log(run(process.execPath, ["visit-next.mjs"], app).trim());

    addPage(app, "client", CLIENT_PAGE_THAT_LOADS);
    assert.throws(build, BROWSER_REFUSAL);
    console.log("Next.js: a client component that imports valiconf/node stops the build.");
  });
}

function addPage(app: string, route: string, source: string): void {
  const file = join(app, "app", route, "page.tsx");
  mkdirSync(dirname(file));
  writeFileSync(file, source);
}
