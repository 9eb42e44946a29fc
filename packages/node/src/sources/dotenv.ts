import { ConfigNotFoundError } from "@valiconf/core";
import { unknownOptions } from "@valiconf/core/loader";
import {
  type Document,
  type Place,
  type Source,
  tooLarge,
  VARIABLE_OPTIONS,
  type VariableOptions,
  variableName,
  variableTexts,
  withWarnings,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { type Tracker, trackerOf } from "../files/tracker.ts";
import { watchFiles } from "../files/watcher.ts";
import { type Assignment, parseDotenv } from "../formats/dotenv.ts";
import { expand, fromEnvironment, type Lookup, unsetVariable } from "./expand.ts";
import { isFolder } from "./find-files.ts";
import { readDocument } from "./read-document.ts";

export interface DotenvOptions extends VariableOptions {
  /** A missing file is no error, unless this is `false`. */
  optional?: boolean;
  /** `false` leaves `${NAME}` as it is. */
  expand?: boolean;
  /** For a file that is not UTF-8 or UTF-16, such as `"windows-1252"`. */
  encoding?: string;
}

/**
 * A .env file, read like `env`. It never changes `process.env`.
 *
 * @example
 * dotenv(".env", { prefix: "MY_APP" });
 */
export function dotenv(path: string | URL = ".env", options: DotenvOptions = {}): Source {
  const warnings = unknownOptions(options, {
    ...VARIABLE_OPTIONS,
    optional: true,
    expand: true,
    encoding: true,
  });
  return withWarnings(warnings, dotenvSource(path, options));
}

/** `dotenv` for options that another source has checked. */
export function dotenvSource(path: string | URL, options: DotenvOptions): Source {
  const file = absolute(path);
  return {
    name: "dotenv",
    load(context) {
      const found = readDotenv(trackerOf(context).begin(), file, options, context.warn);
      if (!found && options.optional === false) throw new ConfigNotFoundError(".env file", [file]);
      if (!found) return [];
      const texts = variableTexts(found.names, found.lookup, options, context, found.placeOf);
      return { texts, origin: () => ({ file }) };
    },
    watch: watchFiles,
    nameFor: (keys, exact) => variableName(options, keys, exact),
  };
}

export interface DotenvFile {
  names: string[];
  /** Expands on demand, so that a fault in another program's variable is not this one's. */
  lookup: Lookup;
  placeOf(name: string): Place;
}

export function readDotenv(
  tracker: Tracker,
  file: string,
  options: DotenvOptions,
  warn: (message: string, place: Place) => void,
): DotenvFile | undefined {
  // Python's virtual environments are often folders named .env.
  if (isFolder(file)) return undefined;
  const origin = { source: "dotenv", file };
  const document = readDocument(tracker, origin, options.encoding);
  if (!document) return undefined;
  const assignments = parseDotenv(document, (message, at) => warn(message, { file, ...at }));
  return {
    names: [...assignments.keys()],
    lookup:
      options.expand === false
        ? (name) => assignments.get(name)?.value
        : expander(document, assignments, tracker.context.maxBytes),
    placeOf: (name) => ({
      ...origin,
      ...document.position(assignments.get(name)?.offset ?? 0),
      name,
    }),
  };
}

function expander(
  document: Document,
  assignments: Map<string, Assignment>,
  maxBytes: number,
): Lookup {
  const values = new Map<string, string>();
  let size = 0;
  const resolve = (name: string, outer: readonly string[] = []): string | undefined => {
    const chain = [...outer, name];
    const assignment = assignments.get(name);
    if (!assignment || assignment.literal) return assignment?.value;
    if (values.has(name)) return values.get(name);
    const fail = (reason: string): never =>
      document.fail(reason, document.position(assignment.offset));
    if (chain.length > document.maxDepth)
      fail("its variables refer to each other too deeply (the maxDepth option)");
    // The real environment wins here, as its layer does.
    const lookup: Lookup = (inner) =>
      fromEnvironment(inner) ?? (chain.includes(inner) ? undefined : resolve(inner, chain));
    const value = expand(assignment.value, lookup, (inner) => {
      const loop = chain.slice(chain.indexOf(inner));
      fail(
        chain.includes(inner)
          ? `these variables form a cycle: ${[...loop, inner].join(" → ")}`
          : unsetVariable(inner),
      );
    });
    size += value.length;
    if (size > maxBytes) fail(`once expanded, ${tooLarge(maxBytes)}`);
    values.set(name, value);
    return value;
  };
  return resolve;
}
