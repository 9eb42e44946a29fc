import { ConfigNotFoundError } from "@valiconf/core";
import type { Source } from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { fileSource } from "./file-source.ts";
import type { ReadOptions } from "./read-config.ts";

export interface FileOptions extends ReadOptions {
  /** A missing file is no error. One that cannot be read or parsed always is. */
  optional?: boolean;
}

/**
 * One config file: JSON, JSONC, JSON5, YAML, TOML, an rc file, TypeScript or JavaScript.
 *
 * @example
 * file("~/.my-app.yaml", { optional: true });
 */
export function file(path: string | URL, options: FileOptions = {}): Source {
  const full = absolute(path);
  return fileSource("file", options, { optional: "boolean" }, function* (read) {
    const contents = yield* read(full, { isNamed: true });
    if (!contents.length && !options.optional) throw new ConfigNotFoundError("config file", [full]);
    return contents;
  });
}
