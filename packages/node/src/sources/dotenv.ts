import { basename, dirname } from "node:path";
import { ConfigError, ConfigNotFoundError } from "@valiconf/core";
import { checkOptions, escapeRegExp, type OptionRules, perObject } from "@valiconf/core/loader";
import {
  type Content,
  failAt,
  type Source,
  type SourceContext,
  type TextValue,
  VARIABLE_OPTIONS,
  type VariableOptions,
  type Variables,
  variableName,
  variableTexts,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { namesIn } from "../files/read.ts";
import { type Tracker, trackerOf } from "../files/tracker.ts";
import { watchFiles } from "../files/watcher.ts";
import { References } from "../secrets/references.ts";
import { assumedAmong, checkEnvironment, environmentOf } from "./environment.ts";
import type { Lookup } from "./expand.ts";
import { copiedNames, copiesOf } from "./host-copies.ts";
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

/** A config's dotenv sources in their order. They share a signal. */
const sourcesIn = /* @__PURE__ */ perObject((_: AbortSignal) => new Set<FindFiles>());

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
  const source: Source = {
    name: "dotenv",
    variableOptions: options,
    load(context) {
      const tracker = trackerOf(context).begin();
      const all = [...sourcesIn(context.signal).add(findFiles)];
      const lower = all.slice(0, all.indexOf(findFiles)).flatMap((find) => find(context));
      const files = findFiles(context);
      const assumed = options.cascade ? checkCascade(tracker, paths) : undefined;
      const isPreview = !!tracker.context.preview;
      const references = new References(context);
      const read = (): Content[] => {
        const reader = createDotenvReader(tracker, references, [...lower, ...files]);
        const found = reader.variablesOf(files, isPreview);
        if (!found.length && options.optional === false) {
          const tried = files.map(({ path }) => path);
          throw new ConfigNotFoundError(".env file", tried);
        }
        const names = [...found.flatMap((file) => file.names), ...copiedNames(context)];
        const copies = new Map(
          names.map((name) => [name, copiesOf(name, reader.linesOf(name), context)]),
        );
        const everyLine = (variables: Variables): TextValue[] =>
          variableTexts(variables, { ...options, keepEmpty: true }, context).map((text) => ({
            ...text,
            optional: true,
          }));
        const isBlank = ({ text }: TextValue): boolean => text === "" && !options.keepEmpty;
        return found.map((variables, index) => ({
          texts: variableTexts(variables, options, context),
          lines: () => ({
            blank: everyLine(variables).filter(isBlank),
            above: isPreview ? [] : found.slice(index + 1).flatMap(everyLine),
          }),
          origin: () => ({ file: variables.file }),
          copies,
          assumed,
          environment: nodeEnvIn(variables),
        }));
      };
      return references.settle(read(), read);
    },
    watch: watchFiles,
    environments: () => (options.cascade ? environmentsBeside(paths, namesIn) : []),
    nameFor: (keys, exact) => variableName(options, keys, exact),
  };
  finders.set(source, findFiles);
  return source;
}

function nodeEnvIn(variables: Variables): Content["environment"] {
  const { text, fail } = variables.read("NODE_ENV") ?? {};
  if (typeof text !== "string" || !text || fail) return undefined;
  const reason =
    'the environment\'s files are chosen before this line is read: set NODE_ENV as a real variable, pass "environment", or remove the line';
  const origin = { source: "dotenv", ...variables.placeOf("NODE_ENV") };
  return { name: text, fail: () => failAt(origin)(reason) };
}

/** Tests should give the same result for everyone, so they read no personal .env.local. */
function cascadeOf(path: string, environment: string): string[] {
  const local = environment === "test" ? [] : [`${path}.local`];
  return [...new Set([path, `${path}.${environment}`, ...local, `${path}.${environment}.local`])];
}

/** Endings, as of .env.example, that name no environment. */
const NO_ENVIRONMENT = ["local", "keys", "example", "sample"];

/** The environments that have a file beside one of `paths`. */
function environmentsBeside(paths: readonly string[], list: Tracker["list"]): string[] {
  const endings = paths.flatMap((path) => {
    const ofEnvironment = new RegExp(`^${escapeRegExp(basename(path))}\\.([^.]+)(\\.local)?$`);
    return list(dirname(path), ofEnvironment).map((name) => name.replace(ofEnvironment, "$1"));
  });
  return endings.filter((ending) => !NO_ENVIRONMENT.includes(ending));
}

function checkCascade(tracker: Tracker, paths: readonly string[]): Content["assumed"] {
  const { context } = tracker;
  const environments = environmentsBeside(paths, (folder, names) => tracker.list(folder, names));
  const origin = { source: "dotenv", file: paths.at(-1) };
  checkEnvironment(environmentOf(context), environments, origin);
  return assumedAmong(environments, context);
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
