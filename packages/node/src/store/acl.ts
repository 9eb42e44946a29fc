// Node can neither read nor write an ACL, so programs of the system do. Each takes longer than a save.
import type { SpawnSyncReturns } from "node:child_process";
import fs from "node:fs";
import { attempt } from "../files/read.ts";

/** The open file, as a program sees it. Its name could be made a link. */
const OPEN_FILE = "/proc/self/fd/3";

/** The stamp that each store had when it was known to have no ACL. Setting one changes the stamp. */
const withoutAcl = new Map<string, string>();

function stampOf(store: string): string {
  const { ino, ctimeNs } = fs.statSync(store, { bigint: true });
  return `${ino} ${ctimeNs}`;
}

/** Whether the store has an ACL, or the open file has, as a new one may inherit it. */
export function hasAcl(store: string, descriptor: number): boolean {
  const stamp = stampOf(store);
  if (withoutAcl.get(store) === stamp) return false;
  const listing = run("ls", ["-ldL", "--", store, OPEN_FILE], descriptor);
  const isPlain = listing?.status === 0 && !/^\S{10}\+/m.test(listing.stdout);
  if (isPlain) withoutAcl.set(store, stamp);
  else withoutAcl.delete(store);
  return !isPlain;
}

/** What has replaced a store with no ACL has none either. */
export function noteReplaced(store: string): void {
  if (withoutAcl.has(store)) withoutAcl.set(store, stampOf(store));
}

export function copyAcl(store: string, descriptor: number): boolean {
  const args = ["--attributes-only", "--preserve=mode", "--", store, OPEN_FILE];
  return run("cp", args, descriptor)?.status === 0;
}

function run(
  program: string,
  args: string[],
  descriptor: number,
): SpawnSyncReturns<string> | undefined {
  // Loaded here, as an import would slow every start.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  return attempt(() =>
    spawnSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore", descriptor] }),
  );
}
