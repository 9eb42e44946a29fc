import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function node(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
}

/** Runs one of the benchmark's own scripts, which prints a number. */
export function numberFrom(script: string, ...args: string[]): number {
  return Number(node("--expose-gc", "--import", "tsx", `bench/${script}`, ...args));
}

/** A folder on the checkout's disk, from which the peers, the schema libraries and dist/ resolve. */
export async function inScratch<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(`${root}bench/.scratch-`);
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
