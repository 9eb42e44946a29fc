import { dirname } from "node:path";
import { ConfigLoadError, ConfigNotFoundError, type Origin } from "@valiconf/core";
import { type OptionNames, pick } from "@valiconf/core/loader";
import type { Content, Parsed } from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { realPath } from "../files/read.ts";
import type { Tracker } from "../files/tracker.ts";
import { formatOf, parse, sniff } from "../formats/format.ts";
import { runScript } from "../formats/script.ts";
import { type DotenvFile, readDotenv } from "./dotenv.ts";
import { expand, fromEnvironment, type Lookup, unsetVariable } from "./expand.ts";
import { contentOf, type FileContent, without, withVariables } from "./file-content.ts";
import { readDocument } from "./read-document.ts";

/** The options of every source that reads config files. */
export interface ReadOptions {
  /** `false` leaves `${NAME}` as it is. A path names a .env file to use after the environment. */
  expand?: boolean | string;
  /** `false` makes `extends` a key like any other. */
  extends?: boolean;
  /** For files that are not UTF-8 or UTF-16, such as `"windows-1252"`. */
  encoding?: string;
}

export const READ_OPTIONS: OptionNames<ReadOptions> = {
  expand: true,
  extends: true,
  encoding: true,
};

const NOT_CONFIG = ["$schema", "$valiconf"];

/** Work that yields a promise only where a script must be awaited. */
export type Reading<T> = Generator<Promise<unknown>, T, unknown>;

/** Reads a config file with all that it extends, lowest first. Empty if there is no such file. */
export type ReadConfig = (file: string, section?: string) => Reading<Content[]>;

export function createReader(source: string, options: ReadOptions, tracker: Tracker): ReadConfig {
  const { encoding } = options;
  const { sync, maxDepth } = tracker.context;
  let dotenv: DotenvFile | undefined;
  const lookup: Lookup = (name) => {
    const value = fromEnvironment(name);
    if (value !== undefined || typeof options.expand !== "string") return value;
    // The dotenv source gives this file's warnings.
    dotenv ??= readDotenv(tracker, absolute(options.expand), { encoding }, () => {});
    return dotenv?.lookup(name);
  };

  /** `done` holds the files read for this chain's root, so that a diamond reads its base once. */
  function* read(
    file: string,
    chain: string[],
    done: Set<string>,
    section?: string,
  ): Reading<Content[]> {
    const origin = { source, file };
    const document = readDocument(tracker, origin, encoding);
    if (!document) return [];
    const format = formatOf(file) ?? sniff(document.text);
    let parsed: Parsed;
    if (format === "script") {
      const result = runScript(document.text, origin, !sync);
      parsed = { data: sync ? result : yield result as Promise<unknown>, texts: [] };
    } else parsed = parse(document, format);
    const whole = contentOf(document, parsed, origin, section);
    if (section !== undefined && whole.data === undefined) return [];

    const expands = format !== "script" && options.expand !== false && document.text.includes("${");
    const own = without(whole, options.extends === false ? NOT_CONFIG : [...NOT_CONFIG, "extends"]);
    const contents: Content[] = [];
    for (const base of options.extends === false ? [] : basesOf(whole, file, expands && lookup)) {
      const trail = [...chain, realPath(file)];
      const real = realPath(base);
      if (trail.includes(real)) {
        failExtends(
          whole,
          `extends forms a cycle: ${[...trail.slice(trail.indexOf(real)), real].join(" → ")}`,
        );
      }
      if (trail.length > maxDepth)
        failExtends(whole, "extends goes too deep (the maxDepth option)");
      if (done.has(real)) continue;
      const found = yield* read(base, trail, done.add(real));
      if (!found.length) throw new ConfigNotFoundError(`file for extends in ${file}`, [base]);
      contents.push(...found);
    }
    return [...contents, expands ? withVariables(own, lookup) : own];
  }
  return (file, section) => read(file, [], new Set(), section);
}

function basesOf(content: FileContent, file: string, lookup: Lookup | false): string[] {
  return [pick(content.data, "extends") ?? []].flat().map((name: unknown) => {
    if (typeof name !== "string" || /^[a-z][\w+-]+:/i.test(name)) {
      return failExtends(content, "extends takes paths of local files");
    }
    const path = lookup
      ? expand(name, lookup, (unset) => failExtends(content, unsetVariable(unset)))
      : name;
    return absolute(path, dirname(file));
  });
}

function failExtends(content: FileContent, reason: string): never {
  throw new ConfigLoadError(reason, content.origin(["extends"]) as Origin);
}
