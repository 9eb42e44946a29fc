import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

export const DEPENDENCY_FIELDS = [
  "dependencies",
  "devDependencies",
  "optionalDependencies",
] as const;

export type Manifest = { name?: string; version?: string } & {
  [Field in (typeof DEPENDENCY_FIELDS)[number] | "peerDependencies"]?: Record<string, string>;
};

/** Reads the package.json of a folder, given relative to the root of the checkout. */
export function readManifest(folder = "."): Manifest {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}
