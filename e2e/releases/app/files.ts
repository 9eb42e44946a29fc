import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export function writeFiles(files: Record<string, string | Buffer>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** The values in a JSON store. The marker is left out, as a later build may add to it. */
export function savedData(path: string): object {
  const data = JSON.parse(readFileSync(path, "utf8"));
  delete data.$valiconf;
  return data;
}
