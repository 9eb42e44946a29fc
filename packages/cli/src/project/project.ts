import { autoAdapter } from "@valiconf/auto/adapter";
import {
  createSecrets,
  inputPatterns,
  parsePath,
  REVEALED,
  type Secrets,
} from "@valiconf/core/loader";
import {
  close,
  type Inspection,
  inspect,
  type LoaderOptions,
  type Opened,
  type Opening,
  type StoreSource,
} from "@valiconf/load";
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
export interface Options extends LoaderOptions {
  sources: readonly StoreSource[];
  cwd?: string;
}

/** A program's settings, and the flags of this run. */
export interface Project extends Inspection {
  flags: Flags;
  options: Options;
  /** What to hide in this run. */
  secrets: Secrets;
  /** It is run by a tool's user, whose files may be anywhere. */
  isUsersOwn?: boolean;
}

export function projectOf(options: Options, flags: Flags): Project {
  const inspection = inspect(options, { adapter: autoAdapter });
  const { shape } = inspection;
  const paths = inputPatterns(options.secrets?.map(parsePath) ?? [], shape);
  const secrets = flags.reveal ? REVEALED : createSecrets(paths, shape);
  return { ...inspection, flags, options, secrets };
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
  work: (config: Node, opened: Opened) => T | Promise<T>,
): Promise<T> {
  const { options, flags } = project;
  const { environment = flags.env, sources = options.sources, onWarning = printWarning } = use;
  if (environment) checkEnvironment(environment, project.environments());
  const reported: unknown[] = [];
  const opened = await project.open(
    {
      sources,
      environment: environment ?? options.environment,
      watch: false,
      partial: use.partial,
      onError: (error) => reported.push(error),
      onEvent: (event) => event.type === "warning" && onWarning(event.message),
    },
    { ...use, reveals: flags.reveal },
  );
  // These did not stop the load, as with `skipInvalid`. Any later error is thrown as well.
  for (const error of reported) onWarning((error as Error).message);
  try {
    return await work(opened.config, opened);
  } finally {
    await close(opened.config);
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
