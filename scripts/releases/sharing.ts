import { join } from "node:path";
import { root } from "../manifest.ts";
import { run } from "../run.ts";
import type { Apps } from "./install.ts";

export function checkSharedFile(apps: Apps): void {
  runScript("file.ts", apps);
  console.log("  Each build opens the other's files, and the two can share one.");
}

export function checkSharedEtcd(apps: Apps): void {
  runScript("etcd.ts", apps);
  console.log(
    "  Each build opens the other's etcd keys and cache, and the two can share a prefix.",
  );
}

/** The scripts wait on child processes, so each runs apart from this synchronous check. */
function runScript(name: string, { release, present }: Apps): void {
  const script = join(root, "scripts/releases/sharing", name);
  run(process.execPath, ["--import", "tsx", script, release, present], root);
}
