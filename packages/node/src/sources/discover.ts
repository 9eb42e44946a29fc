import { basename, dirname, isAbsolute, join, parse, resolve } from "node:path";
import { ConfigError, ConfigNotFoundError, FileSystemError } from "@valiconf/core";
import { type Content, type Source, throwAll } from "@valiconf/load";
import { absolute, configHome } from "../files/home.ts";
import { manifestIn, projectFolders } from "../files/project-folders.ts";
import { realPath } from "../files/read.ts";
import type { Tracker } from "../files/tracker.ts";
import { formatOf } from "../formats/format.ts";
import { unscoped } from "./app-name.ts";
import { fileSource } from "./file-source.ts";
import { findFiles, isFolder, spellOut } from "./find-files.ts";
import type { ReadOptions } from "./read-config.ts";
import { readDocument } from "./read-document.ts";

export interface DiscoverOptions extends ReadOptions {
  /** Other names to look under. The name itself wins over them. */
  alias?: string | readonly string[];
  cwd?: string;
  /** Also look in parent folders, as far as the repository's root. The nearest wins. */
  searchUp?: boolean;
  /** Where to look, the winner first. `{{name}}` is the name, and a final `.*` any known extension. */
  paths?: readonly string[];
  /** Read only the first file found, instead of merging all. */
  stopOnFirst?: boolean;
  /** Throw a `ConfigNotFoundError` if nothing is found. */
  required?: boolean;
}

interface Place {
  /** The name or alias that is looked for. */
  section: string;
  pattern: string;
  /** It is the user's own config folder, and no part of a project. */
  isHome?: boolean;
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
  const rules = {
    alias: "any",
    cwd: "any",
    searchUp: "boolean",
    paths: "any",
    stopOnFirst: "boolean",
    required: "boolean",
  } as const;
  return fileSource("discover", options, rules, function* (read, tracker) {
    if (isFolder(cwd) === false) {
      throw new ConfigError("invalid_option", `The option "cwd" is ${cwd}, which is not a folder`);
    }
    const places = placesFor(names, cwd, options);
    const contents: Content[] = [];
    const failures: unknown[] = [];
    // `paths` may match the program itself, which must not be run again as its own config.
    const seen = new Set([resolve(process.argv[1] ?? "")]);
    for (const place of places) {
      for (const file of findWithinReach(tracker, place.pattern)) {
        const isManifest = basename(file) === "package.json";
        if (seen.has(file)) continue;
        // Each name has its own section of a package.json.
        if (!isManifest) seen.add(file);
        try {
          if (isProgram(tracker, file, place.section, options)) continue;
          const section = isManifest ? place.section : undefined;
          contents.unshift(...(yield* read(file, { section, isTrusted: place.isHome })));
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

/** Where to look, the winner first. */
function placesFor(names: readonly string[], cwd: string, options: DiscoverOptions): Place[] {
  const home = homePaths();
  const placesIn = (folder: string, paths: readonly string[]): Place[] =>
    names.flatMap((section) =>
      paths.map((path) => {
        const named = path.replaceAll("{{name}}", () => unscoped(section));
        return { section, pattern: absolute(named, folder), isHome: home.includes(path) };
      }),
    );
  const paths = options.paths ?? PROJECT_PATHS;
  // A path such as `~/.my-app` that ends the list stays below the files of every parent folder.
  const isRelative = (path: string): boolean => !isAbsolute(path) && !/^~[\\/]/.test(path);
  const parentPaths = paths.filter(isRelative);
  const parents = projectFolders(cwd, options.searchUp).slice(1);
  const end = parents.length ? paths.lastIndexOf(parentPaths.at(-1) ?? "") + 1 : paths.length;
  return [
    ...placesIn(cwd, paths.slice(0, end)),
    ...parents.flatMap((folder) => placesIn(folder, parentPaths)),
    ...placesIn(cwd, options.paths ? paths.slice(end) : home),
  ];
}

function homePaths(): string[] {
  try {
    return [join(configHome(), "{{name}}", "config.*")];
  } catch {
    // A container may run as a user who has no home.
    return [];
  }
}

/** A folder that this user cannot even see, as under another user's home, is not their config. */
function findWithinReach(tracker: Tracker, pattern: string): string[] {
  try {
    return findFiles(tracker, pattern);
  } catch (error) {
    if (!(error instanceof FileSystemError) || isFolder(dirname(pattern))) throw error;
    tracker.context.debug(`cannot reach ${pattern}`);
    return [];
  }
}

/** Only a bare name leaves doubt: `my-app.config.js` and `.config/my-app.js` say what they are. */
function isProgram(tracker: Tracker, file: string, name: string, options: ReadOptions): boolean {
  const { dir, name: stem } = parse(file);
  const isBare = stem.toLowerCase() === unscoped(name).toLowerCase() && basename(dir) !== ".config";
  if (!isBare || formatOf(file) !== "script") return false;
  const { main, module, bin, exports } = manifestIn(dir);
  const programs = pathsIn([main, module, bin, exports, process.argv[1]]);
  if (programs.some((path) => stemOf(resolve(dir, path)) === stemOf(file))) return true;
  const document = readDocument(tracker, { source: "discover", file }, options.encoding);
  return !!document?.text.startsWith("#!");
}

/** `"main": "app"` and `"main": "app.js"` both stand for app.js, and for the app.ts behind it. */
function stemOf(path: string): string {
  return realPath(path)
    .replace(/\.[cm]?[jt]s$/i, "")
    .toLowerCase();
}

function pathsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(pathsIn);
}
