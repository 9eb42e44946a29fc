import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** Every file at or under a path. Links are followed, as a web server would, but each only once. */
export function* filesAt(path: string, seen: Set<string>): Generator<string> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  const realPath = realpathSync(path);
  if (seen.has(realPath)) return;
  seen.add(realPath);
  if (stats.isFile()) yield path;
  if (!stats.isDirectory()) return;
  for (const name of readdirSync(path).sort()) yield* filesAt(join(path, name), seen);
}
