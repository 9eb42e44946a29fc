import { basename, dirname } from "node:path";
import { ConfigError, ConfigNotFoundError } from "@valiconf/core";
import { checkOptions, escapeRegExp, type OptionRules, perObject } from "@valiconf/core/loader";
import {
  type BuiltInContext,
  type BuiltInSource,
  type Content,
  type HostCopy,
  type Source,
  type SourceContext,
  useOfVariable,
  VARIABLE_OPTIONS,
  type VariableOptions,
  variableName,
  variableTexts,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { type Tracker, trackerOf } from "../files/tracker.ts";
import { watchFiles } from "../files/watcher.ts";
import { References } from "../secrets/references.ts";
import { checkEnvironment, environmentOf, isEnvironmentEnding } from "./environment.ts";
import type { Lookup } from "./expand.ts";
import { hostCopyOf, type Line, matchedVariables } from "./host-copies.ts";
import { createDotenvReader, type DotenvFile } from "./read-dotenv.ts";

export interface DotenvOptions extends VariableOptions {
  /** Also read `.env.ENV`, `.env.local` and `.env.ENV.local`, each winning over the one before. */
  cascade?: boolean;
  /** A missing file is no error, unless this is `false`. */
  optional?: boolean;
  /** `false` leaves `${NAME}` as it is. */
  expand?: boolean;
  /** For a file that is not UTF-8 or UTF-16, such as `"windows-1252"`. */
  encoding?: string;
}

export const DOTENV_OPTIONS: OptionRules<DotenvOptions> = {
  ...VARIABLE_OPTIONS,
  cascade: "boolean",
  optional: "boolean",
  expand: "boolean",
  encoding: "string",
};

/**
 * A .env file, read like `env`. It never changes `process.env`.
 *
 * @example
 * dotenv(".env", { prefix: "MY_APP" });
 */
export function dotenv(path: string | URL = ".env", options: DotenvOptions = {}): Source {
  checkOptions("dotenv", options, DOTENV_OPTIONS);
  return dotenvSource([absolute(path)], options);
}

/** The files of one dotenv source, lowest first. */
type FindFiles = (context: SourceContext) => DotenvFile[];

const finders = /* @__PURE__ */ new WeakMap<Source, FindFiles>();

/** A config's dotenv sources in their order, with the lines that each last read. They share a signal. */
const sourcesIn = /* @__PURE__ */ perObject(
  (_: AbortSignal) => new Map<FindFiles, (name: string) => Line[]>(),
);

/** Each file is a layer, and the last path wins. */
export function dotenvSource(
  paths: readonly string[],
  options: DotenvOptions & { scripts?: boolean },
): Source {
  const findFiles: FindFiles = (context) => {
    const names = options.cascade
      ? paths.flatMap((path) => cascadeOf(path, environmentOf(context)))
      : paths;
    return names.map((path) => ({
      path,
      encoding: options.encoding,
      expands: options.expand !== false,
      isUntrusted: options.scripts === false || context.scripts === false,
    }));
  };
  const source: BuiltInSource = {
    name: "dotenv",
    variableOptions: options,
    load(context) {
      const tracker = trackerOf(context).begin();
      const sources = sourcesIn(context.signal);
      if (!sources.has(findFiles)) sources.set(findFiles, () => []);
      const all = [...sources.keys()];
      const lower = all.slice(0, all.indexOf(findFiles)).flatMap((find) => find(context));
      const files = findFiles(context);
      if (options.cascade) checkCascade(tracker, paths);
      const references = new References(context);
      const read = (): Content[] => {
        const reader = createDotenvReader(tracker, references, [...lower, ...files]);
        const found = reader.variablesOf(files);
        sources.set(findFiles, (name) => reader.linesOf(name, files));
        if (!found.length && options.optional === false) {
          const tried = files.map(({ path }) => path);
          throw new ConfigNotFoundError(".env file", tried);
        }
        return found.map((variables) => ({
          texts: variableTexts(variables, options, context),
          origin: () => ({ file: variables.file }),
        }));
      };
      const contents = read();
      warnOfHiddenEdits(context);
      return references.settle(contents, read);
    },
    hostCopyOf: copyAmongSources,
    watch: watchFiles,
    nameFor: (keys, exact) => variableName(options, keys, exact),
  };
  finders.set(source, findFiles);
  return source;
}

function copyAmongSources(name: string, text: string, context: SourceContext): HostCopy {
  const lines = [...sourcesIn(context.signal).values()].reverse().flatMap((read) => read(name));
  return hostCopyOf(name, text, lines, context.signal);
}

/** An edit to a .env file does not load `env` again, so it is told from here. */
function warnOfHiddenEdits(context: BuiltInContext): void {
  const envSources = context.sources?.filter(({ name }) => name === "env");
  for (const [name, text] of matchedVariables(context.signal)) {
    const { warning } = copyAmongSources(name, text, context);
    if (warning && useOfVariable(name, text, context, envSources)) {
      const origin = { source: "env", name };
      context.warn(warning, origin);
    }
  }
}

/** Tests should give the same result for everyone, so they read no personal .env.local. */
function cascadeOf(path: string, environment: string): string[] {
  const local = environment === "test" ? [] : [`${path}.local`];
  return [...new Set([path, `${path}.${environment}`, ...local, `${path}.${environment}.local`])];
}

function checkCascade(tracker: Tracker, paths: readonly string[]): void {
  const { context } = tracker;
  const present = paths.flatMap((path) => {
    const ofEnvironment = new RegExp(`^${escapeRegExp(basename(path))}\\.([^.]+)(\\.local)?$`);
    const names = tracker.list(dirname(path), ofEnvironment);
    return names.map((name) => name.replace(ofEnvironment, "$1"));
  });
  const environments = present.filter(isEnvironmentEnding);
  checkEnvironment(context, environmentOf(context), environments, paths.at(-1) as string);
}

/** The variables that `${NAME}` in a config file may use. The dotenv source gives their warnings. */
export function dotenvLookup(
  tracker: Tracker,
  references: References,
  from: string | Source | undefined,
  encoding?: string,
): Lookup {
  const files =
    typeof from === "string"
      ? [
          {
            path: absolute(from),
            encoding,
            expands: true,
            isUntrusted: tracker.context.scripts === false,
          },
        ]
      : from
        ? finders.get(from)?.(tracker.context)
        : [];
  if (!files) throw new ConfigError("invalid_option", "expand takes a path or a dotenv() source");
  return createDotenvReader(tracker, references, files).lookup;
}
