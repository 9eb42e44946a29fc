import assert from "node:assert/strict";
import { readManifest } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";
import { BROWSER_REFUSAL } from "./bundles.ts";
import { addSettingsPage } from "./settings-page.ts";
import { addFile, copyExample, visit } from "./web-app.ts";

/** The mistake that `scan` is for: the whole config, as a client component's prop. */
const LEAKING_PAGE = `import { connection } from "next/server";
import { getConfig } from "../../load-config";
import { Shop } from "../shop";
export default async function Page() {
  await connection();
  return <Shop config={(await getConfig()).get()} />;
}`;

const ROUTE_THAT_SETS = `import { getConfig } from "../../load-config";
export async function POST(request: Request) {
  (await getConfig()).shop.name.set(await request.text());
  return new Response();
}`;

const CLIENT_PAGE_THAT_LOADS = `"use client";
import settings from "../../valiconf.config";
export default function Page() {
  return <p>{settings.sources.length}</p>;
}`;

export function checkNext(_app: string, tarball: string): void {
  inTemporaryFolder((app) => {
    copyExample("next", app);
    const playwright = readManifest("examples/settings-page").devDependencies?.["playwright-core"];
    npm(["install", "--prefer-offline", tarball, `playwright-core@${playwright}`], app);
    const build = (): string => run("npm", ["run", "build"], app, { NEXT_TELEMETRY_DISABLED: "1" });

    addFile(app, "app/leak/page.tsx", LEAKING_PAGE);
    addFile(app, "app/rename/route.ts", ROUTE_THAT_SETS);
    addSettingsPage(app, {
      route: "app/admin/settings/route.ts",
      login: "login.ts",
      config: "load-config.ts",
    });
    build();
    visit("next", app, process.execPath);

    addFile(app, "app/client/page.tsx", CLIENT_PAGE_THAT_LOADS);
    assert.throws(build, BROWSER_REFUSAL);
    console.log("Next.js: a client component that imports valiconf/node stops the build.");
  });
}
