import { statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { escapeRegExp } from "@valiconf/core/loader";
import { isAbsent } from "../files/read.ts";
import type { Tracker } from "../files/tracker.ts";
import { EXTENSIONS } from "../formats/format.ts";

/** Every path that a pattern stands for: one that ends in `.*` takes each known extension. */
export function spellOut(pattern: string): string[] {
  return pattern.endsWith(".*")
    ? EXTENSIONS.map((extension) => pattern.slice(0, -1) + extension)
    : [pattern];
}

/** The files that a pattern matches, in the order of the extensions, whatever their case. */
export function findFiles(tracker: Tracker, pattern: string): string[] {
  const folder = dirname(pattern);
  const names = spellOut(basename(pattern)).map(escapeRegExp);
  const rank = (name: string): number => EXTENSIONS.indexOf(extname(name).slice(1).toLowerCase());
  const files = tracker
    .list(folder, new RegExp(`^(${names.join("|")})$`, "i"))
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path));
  if (!files.length) tracker.context.debug(`tried ${pattern}`);
  return files;
}

/** Nothing where there is no telling, as in a folder that may not be read. */
export function isFolder(path: string): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    // Reading it will tell what is wrong.
    return isAbsent(error) ? false : undefined;
  }
}
