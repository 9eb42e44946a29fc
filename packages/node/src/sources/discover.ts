import { basename, join, resolve } from "node:path";
import { ConfigError, ConfigNotFoundError } from "@valiconf/core";
import { type Content, type Source, throwAll } from "@valiconf/load";
import { absolute, configHome } from "../files/home.ts";
import { fileSource } from "./file-source.ts";
import { findFiles, isFolder, spellOut } from "./find-files.ts";
import type { ReadOptions } from "./read-config.ts";

export interface DiscoverOptions extends ReadOptions {
  /** Other names to look under. The name itself wins over them. */
  alias?: string | readonly string[];
  cwd?: string;
  /** Where to look, the winner first. `{{name}}` is the name, and a final `.*` any known extension. */
  paths?: readonly string[];
  /** Read only the first file found, instead of merging all. */
  stopOnFirst?: boolean;
  /** Throw a `ConfigNotFoundError` if nothing is found. */
  required?: boolean;
}

const PROJECT_PATHS = [
  "{{name}}.config.*",
  ".{{name}}.config.*",
  "{{name}}.*",
  ".{{name}}rc.*",
  ".{{name}}rc",
  ".config/{{name}}.*",
  "package.json",
];

/**
 * The config files of an application, wherever convention puts them: project over home.
 *
 * @example
 * discover("my-app", { required: true });
 */
export function discover(name: string, options: DiscoverOptions = {}): Source {
  const cwd = absolute(options.cwd ?? ".");
  const names = [name, ...[options.alias ?? []].flat()];
  const paths = options.paths ?? [];
  if (!Array.isArray(paths) || [...names, ...paths].some((text) => typeof text !== "string")) {
    const message = "discover: the name and each alias must be text, and paths a list of text";
    throw new ConfigError("invalid_option", message);
  }
  const optionNames = {
    alias: true,
    cwd: true,
    paths: true,
    stopOnFirst: true,
    required: true,
  } as const;
  return fileSource("discover", options, optionNames, function* (read, tracker) {
    if (!isFolder(cwd)) tracker.context.warn(`the option "cwd" is ${cwd}, which is not a folder`);
    const groups = options.paths
      ? [options.paths]
      : [PROJECT_PATHS, [join(configHome(), "{{name}}", "config.*")]];
    const places = groups.flatMap((paths) =>
      names.flatMap((section) =>
        paths.map((path) => ({
          section,
          pattern: absolute(
            path.replaceAll("{{name}}", () => unscoped(section)),
            cwd,
          ),
        })),
      ),
    );
    const contents: Content[] = [];
    const failures: unknown[] = [];
    // `my-app.js` may well be the program itself, which must not be run again as its own config.
    const seen = new Set([resolve(process.argv[1] ?? "")]);
    for (const { pattern, section } of places) {
      for (const file of findFiles(tracker, pattern)) {
        const isManifest = basename(file) === "package.json";
        if (seen.has(file)) continue;
        if (!isManifest) seen.add(file);
        try {
          contents.unshift(...(yield* read(file, isManifest ? section : undefined)));
        } catch (error) {
          if (options.stopOnFirst) throw error;
          failures.push(error);
        }
        if (options.stopOnFirst && contents.length) return contents;
      }
    }
    throwAll(failures);
    if (options.required && !contents.length) {
      const tried = new Set(places.flatMap(({ pattern }) => spellOut(pattern)));
      throw new ConfigNotFoundError(`config for ${name}`, [...tried]);
    }
    return contents;
  });
}

/** `@acme/my-app` keeps its files under `my-app`. */
export function unscoped(name: string): string {
  return name.replace(/^@[^/]+\//, "");
}
