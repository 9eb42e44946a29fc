import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { arktypeAdapter } from "@valiconf/arktype";
import type { ConfigEvent, Schema, Shape } from "@valiconf/core";
import {
  createSecrets,
  inputPatterns,
  isPlain,
  parsePath,
  type Secrets,
  shapeOf,
  withFallback,
} from "@valiconf/core/loader";
import {
  type Content,
  close,
  type LoaderOptions,
  type Renames,
  readRenames,
  type Source,
} from "@valiconf/load";
import { type DirectorySource, defaultSources, loadConfig } from "@valiconf/node";
import { jiti } from "@valiconf/node/libraries";
import { valibotAdapter } from "@valiconf/valibot";
import { zodAdapter } from "@valiconf/zod";
import { UsageError } from "./exit.ts";
import { printWarning } from "./output/terminal.ts";
import type { Node } from "./paths.ts";

export interface Flags {
  config?: string;
  json?: boolean;
  reveal?: boolean;
  env?: string;
  message?: string;
  allEnvs?: boolean;
  strict?: boolean;
  write?: boolean;
  out?: string;
  check?: boolean;
  watch?: boolean;
  schema?: "zod" | "valibot" | "arktype";
}

/** The user's valiconf.config, and the flags of this run. */
export interface Project {
  flags: Flags;
  schema: unknown;
  shape: Shape;
  renames: Renames;
  options: LoaderOptions & { sources: readonly Source[] };
  /** False if the sources follow from a `name`. */
  listsSources: boolean;
  /** What to hide in this run. */
  secrets: Secrets;
}

const NAMES = ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
  (extension) => `valiconf.config.${extension}`,
);

export async function openProject(flags: Flags): Promise<Project> {
  const name = flags.config ?? NAMES.find((name) => existsSync(name));
  if (name === undefined)
    throw new UsageError(
      `There is no ${NAMES[0]} here. Make one that exports { schema, name }, or give --config`,
    );
  if (!existsSync(name)) throw new UsageError(`${name} does not exist`);
  try {
    const file = resolve(name);
    const exported = await jiti()
      .createJiti(file, { fsCache: false, interopDefault: false })
      .import(file, { default: true });
    if (!isPlain(exported) || !exported.schema)
      throw new Error("its default export must be { schema, ...the options of loadConfig }");
    const { schema, ...given } = exported as LoaderOptions & { name?: string };
    const builtIn = withFallback(zodAdapter, withFallback(valibotAdapter, arktypeAdapter));
    const sources =
      given.sources ?? (given.name ? defaultSources(given.name, given as object) : []);
    const describe = (part: unknown): Shape => shapeOf(part, withFallback(given.adapter, builtIn));
    const shape = describe(schema);
    const paths = inputPatterns(given.secrets?.map(parsePath) ?? [], shape);
    const secrets = flags.reveal ? createSecrets([], undefined) : createSecrets(paths, shape);
    return {
      flags,
      secrets,
      schema,
      shape,
      renames: readRenames(given, shape, describe),
      options: { ...given, sources },
      listsSources: !!given.sources,
    };
  } catch (error) {
    throw new UsageError(`Cannot use ${name}: ${error instanceof Error ? error.message : error}`);
  }
}

export function environmentsOf({ options }: Project): string[] {
  const lists = options.sources.map(
    (source) => (source as Partial<DirectorySource>).environments?.() ?? [],
  );
  return [...new Set(lists.flat())].sort();
}

export interface Opening {
  environment?: string;
  /** Without this, not even a migration is saved. */
  writes?: boolean;
  /** Allows a draft. */
  partial?: boolean;
  /** Also starts from a config that is invalid, for a write to mend. */
  mending?: boolean;
  onWarning?: (message: string) => void;
}

/** Loads the config as the application would, runs `work` on it, and closes it. */
export async function withConfig<T>(
  project: Project,
  opening: Opening,
  work: (config: Node) => T | Promise<T>,
): Promise<T> {
  const { options, flags } = project;
  const {
    environment = flags.env,
    writes,
    mending,
    partial = mending,
    onWarning = printWarning,
  } = opening;
  const known = environmentsOf(project);
  // A misspelt name would otherwise pass on the defaults alone.
  if (
    environment &&
    known.length &&
    ![...known, "development"].some((name) => name.toLowerCase() === environment.toLowerCase())
  ) {
    throw new UsageError(
      `There is no file for the environment "${environment}". There are: ${known.join(", ")}`,
    );
  }
  const sources = writes ? options.sources : options.sources.map(withoutSaving);
  const settings: LoaderOptions = {
    ...options,
    // Beside `sources`, loadConfig would warn that `name` has no effect.
    sources: project.listsSources ? sources : undefined,
    environment: environment ?? options.environment,
    reveal: flags.reveal,
    watch: false,
    partial,
    mending,
    // What goes wrong is thrown as well.
    onError: () => {},
    onEvent: (event: ConfigEvent) => event.type === "warning" && onWarning(event.message),
  };
  const config: Node = await loadConfig<Schema>(project.schema as never, settings as never);
  try {
    return await work(config);
  } finally {
    await close(config);
  }
}

/** The same source, whose writes stay in memory. */
function withoutSaving(source: Source): Source {
  if (!source.save) return source;
  let content: Content | undefined;
  return {
    ...source,
    async load(context) {
      content ??= { ...((await source.load(context)) as Content), accepted: undefined };
      return content;
    },
    save(stored) {
      content = stored;
      return content;
    },
  };
}

export function requireStore({ options }: Project): void {
  if (options.sources.some((source) => source.save)) return;
  throw new UsageError("There is nowhere to save: add fileStore(…) or etcd(…) to the sources");
}
