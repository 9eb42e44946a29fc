import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { ConfigLoadError, ConfigNotFoundError } from "@valiconf/core";
import { anything, equal, merge } from "@valiconf/core/loader";
import type { Content, Source } from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { namesIn } from "../files/read.ts";
import { EXTENSIONS } from "../formats/format.ts";
import { assumedAmong, checkEnvironment, environmentOf } from "./environment.ts";
import { fileSource, readEach } from "./file-source.ts";
import { findFiles } from "./find-files.ts";
import type { ReadOptions } from "./read-config.ts";

export interface DirectoryOptions extends ReadOptions {
  /** By default `NODE_ENV`, or else `"development"`. The same option of `loadConfig` wins over it. */
  environment?: string;
  /** A missing folder is no error. */
  optional?: boolean;
}

export interface DirectorySource extends Source {
  /** The environments that have a file in the folder. */
  environments(): string[];
}

/**
 * A folder of `default.*`, then the environment's file, then `local.*`.
 *
 * @example
 * directory("config", { environment: "production" });
 */
export function directory(
  path: string | URL = "config",
  options: DirectoryOptions = {},
): DirectorySource {
  const folder = absolute(path);
  const rules = { environment: "string", optional: "boolean" } as const;
  const source = fileSource("directory", options, rules, function* (read, tracker) {
    const { context } = tracker;
    const environment = environmentOf(context, options.environment);
    const groups = [...new Set(["default", environment, "local"])].map((stem) => {
      const found = findFiles(tracker, join(folder, `${stem}.*`));
      if (!found.length && stem === environment) {
        checkEnvironment(environment, environmentsIn(folder), {
          source: "directory",
          file: folder,
        });
      }
      return found.reverse();
    });
    const files = groups.flat();
    if (!files.length && !options.optional && !existsSync(folder)) {
      throw new ConfigNotFoundError("config folder", [folder]);
    }
    const contents: Content[] = yield* readEach(read, files);
    for (const group of groups) refuseRivals(group, contents);
    const assumed = assumedAmong(environmentsIn(folder), context, options.environment);
    if (!assumed) return contents;
    // With only other environments' files in the folder, an empty content tells of them.
    const [first = { origin: () => ({ file: folder }) }, ...rest] = contents;
    return [Object.assign(first, { assumed }), ...rest];
  });
  return { ...source, environments: () => environmentsIn(folder) };
}

/** Nothing says whether default.json or default.yaml should win, so they must not disagree. */
function refuseRivals(files: string[], contents: Content[]): void {
  const fileOf = ({ origin }: Content): string => origin?.([]).file ?? "";
  const rivals = contents.filter((content) => files.includes(fileOf(content)));
  const mergeAll = (list: Content[]): unknown =>
    list.reduce<unknown>((lower, { data }) => merge(lower, data, anything), undefined);
  if (rivals.length < 2 || equal(mergeAll(rivals), mergeAll(rivals.toReversed()))) return;
  const [file, ...others] = new Set(rivals.map(fileOf));
  const reason = `it disagrees with ${others.join(" and ")}: keep one file, or set each key in only one`;
  throw new ConfigLoadError(reason, { source: "directory", file });
}

/** node-config keeps the names of its variables in the same folder. */
const NO_ENVIRONMENT = /^(default|local|custom-environment-variables)$|\./i;

function environmentsIn(folder: string): string[] {
  const stems = namesIn(folder, new RegExp(`.\\.(${EXTENSIONS.join("|")})$`, "i"))
    .map((name) => parse(name).name)
    .filter((stem) => !NO_ENVIRONMENT.test(stem));
  return [...new Set(stems)].sort();
}
