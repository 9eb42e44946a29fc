import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/manifest.ts";

/** Runs one of the benchmark's own scripts in a fresh process, and gives the JSON that it prints. */
export function resultOf<Result>(script: string, ...args: string[]): Result {
  const command = ["--import", "tsx", `bench/${script}`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { cwd: root, encoding: "utf8" }));
}

/** A folder on the checkout's disk, from which the peers and the schema libraries resolve. */
export async function inScratch<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(root, "bench/.scratch-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
