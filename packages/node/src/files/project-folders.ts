import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { homeFolder } from "./home.ts";
import { attempt, realPath } from "./read.ts";

/** What makes a folder the top of a project. A deployed copy often has no repository. */
const ROOT_TESTS: readonly ((folder: string) => boolean)[] = [
  (folder) => holds(folder, ".git") || holds(folder, ".hg"),
  (folder) => holds(folder, "pnpm-workspace.yaml") || "workspaces" in manifestIn(folder),
  (folder) => holds(folder, "package.json"),
];

/**
 * The folders to look in, the nearest first. None is outside the project, as anyone may have
 * written what lies in a folder such as /tmp. The home folder is no project, even as a repository.
 */
export function projectFolders(cwd: string, searchUp: boolean | undefined): string[] {
  if (!searchUp) return [cwd];
  const home = realPath(homeFolder() ?? "");
  const folders: string[] = [];
  for (let at = cwd; !folders.includes(at) && realPath(at) !== home; at = dirname(at)) {
    folders.push(at);
  }
  for (const isRoot of ROOT_TESTS) {
    const index = folders.findIndex(isRoot);
    if (index >= 0) return folders.slice(0, index + 1);
  }
  return [cwd];
}

/** A folder's package.json. One that is missing or broken says nothing: discovery reports it. */
export function manifestIn(folder: string): Record<string, unknown> {
  const read = (): string => readFileSync(join(folder, "package.json"), "utf8");
  return Object(attempt(() => JSON.parse(read().replace(/^\uFEFF/, ""))));
}

function holds(folder: string, name: string): boolean {
  return existsSync(join(folder, name));
}
