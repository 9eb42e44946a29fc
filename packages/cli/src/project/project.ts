import { autoAdapter } from "@valiconf/auto/adapter";
import type { Shape } from "@valiconf/core";
import {
  createSecrets,
  inputPatterns,
  parsePath,
  REVEALED,
  type Secrets,
  shapeOf,
  withFallback,
} from "@valiconf/core/loader";
import {
  close,
  type LoaderOptions,
  type Opening,
  openConfig,
  type Renames,
  readRenames,
  type StoreSource,
} from "@valiconf/load";
import type { DirectorySource } from "@valiconf/node";
import { UsageError } from "../output/exit.ts";
import { printWarning } from "../output/terminal.ts";
import type { Node } from "./paths.ts";

export interface Flags {
  config?: string;
  json?: boolean;
  reveal?: boolean;
  env?: string;
  message?: string;
  to?: string;
  input?: boolean;
  allEnvs?: boolean;
  strict?: boolean;
  write?: boolean;
  out?: string;
  check?: boolean;
  watch?: boolean;
  schema?: "zod" | "valibot" | "arktype";
}

/** What a valiconf.config exports, once its sources are known. */
export type Options = LoaderOptions & {
  sources: readonly StoreSource[];
  cwd?: string;
};

/** A program's settings, and the flags of this run. */
export interface Project {
  flags: Flags;
  options: Options;
  shape: Shape;
  renames: Renames;
  /** What to hide in this run. */
  secrets: Secrets;
}

export function projectOf(options: Options, flags: Flags): Project {
  const adapter = withFallback(options.adapter, autoAdapter);
  const describe = (schema: unknown): Shape => shapeOf(schema, adapter);
  const shape = describe(options.schema);
  const paths = inputPatterns(options.secrets?.map(parsePath) ?? [], shape);
  const secrets = flags.reveal ? REVEALED : createSecrets(paths, shape);
  return { flags, options, shape, renames: readRenames(options, shape, describe), secrets };
}

export function environmentsOf({ options }: Project): string[] {
  const sources: readonly Partial<DirectorySource>[] = options.sources;
  return [...new Set(sources.flatMap((source) => source.environments?.() ?? []))].sort();
}

interface Use extends Omit<Opening, "reveals"> {
  environment?: string;
  /** In place of the project's. */
  sources?: Options["sources"];
  /** Allows a draft. */
  partial?: boolean;
  onWarning?: (message: string) => void;
}

/** For a look at a config that may be invalid, and whose warnings another look gives. */
export const QUIET: Use = { repairs: true, onWarning() {} };

/** Loads the config as the application would, runs `work` on it, and closes it. */
export async function withConfig<T>(
  project: Project,
  use: Use,
  work: (config: Node) => T | Promise<T>,
): Promise<T> {
  const { options, flags } = project;
  const { environment = flags.env, sources = options.sources, onWarning = printWarning } = use;
  if (environment) checkEnvironment(environment, environmentsOf(project));
  const config = await openConfig(
    {
      ...options,
      sources,
      environment: environment ?? options.environment,
      watch: false,
      partial: use.partial,
      // What goes wrong is thrown as well.
      onError: () => {},
      onEvent: (event) => event.type === "warning" && onWarning(event.message),
    },
    { adapter: autoAdapter },
    { ...use, reveals: flags.reveal },
  );
  try {
    return await work(config);
  } finally {
    await close(config);
  }
}

/** The config, already closed: it can be read, but its sources are gone. */
export function readConfig(project: Project, use: Use = {}): Promise<Node> {
  return withConfig(project, use, (config) => config);
}

/** A misspelt name would otherwise pass on the defaults alone. */
function checkEnvironment(name: string, known: string[]): void {
  const isIt = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  if (!known.length || [...known, "development"].some(isIt)) return;
  const all = known.join(", ");
  throw new UsageError(`There is no file for the environment "${name}". There are: ${all}`);
}

export function requireStore({ options }: Project): StoreSource {
  const store = options.sources.find((source) => source.save);
  if (store) return store;
  throw new UsageError(
    "There is nowhere to save: add a store, such as fileStore(…), to the sources",
  );
}
