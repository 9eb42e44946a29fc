import type { DefineOptions, InputOf, Schema } from "@valiconf/core";
import {
  type CheckedPattern,
  type MergeRule,
  type OptionRules,
  STORE_OPTION_TYPES,
  type StoreOptions,
  type WithSecrets,
} from "@valiconf/core/loader";
import type { RenameOptions } from "../layers/read-renames.ts";
import type { AnyRenamed, CheckedRenamed } from "../layers/renames.ts";
import type { Source, SourceContext } from "../source.ts";

/** The options of loading that do not depend on the schema's type. */
interface SourceOptions extends RenameOptions {
  /** Layers, lowest first. They lie above the defaults and `initial`. */
  sources?: readonly Source[];
  /** Follow every source that can be followed, until `close`. */
  watch?: boolean;
  /** With `false`, watching does not keep the process alive. A load or a write still does. */
  keepAlive?: boolean;
  /** What to do about a key or variable that the schema does not declare. By default a slip of a declared one is refused, and any other warns. */
  unknownKeys?: "warn" | "error" | "ignore";
  /** Chooses the environment for every source that has them. */
  environment?: string;
  /** The largest source accepted, 16 MiB by default. */
  maxBytes?: number;
}

export interface LoadOptions<S extends Schema> extends DefineOptions<S>, SourceOptions {
  /** By default objects merge deeply and arrays replace. `"shallow"` replaces top-level values. */
  merge?: "deep" | "shallow" | { readonly [path: string]: MergeRule | undefined };
}

/** `Options` as a call takes them, where the compiler can check the paths in `secrets`, `merge` and `renamed`. */
export type WithPaths<
  Options,
  S,
  Secret,
  Merged extends string,
  Renamed = AnyRenamed,
  Obsolete extends string = string,
> = WithSecrets<Omit<Options, "merge" | "renamed" | "obsolete">, S, Secret> & {
  /** By default objects merge deeply and arrays replace. `"shallow"` replaces top-level values. */
  merge?: "deep" | "shallow" | { readonly [Path in Merged]?: RuleAt<Path, NoInfer<InputOf<S>>> };
  /** Old paths, each with its new one. `*` matches one key. Every source may use either. */
  renamed?: CheckedRenamed<Renamed, NoInfer<Obsolete>, NoInfer<InputOf<S>>>;
  /** Paths that are ignored, each with the warning to give. */
  obsolete?: Readonly<Record<string, string>> | { readonly [Path in Obsolete]: string };
};

type RuleAt<Path, T> = Path extends CheckedPattern<Path, T> ? MergeRule : never;

/** Watches the files that sources read through their context's `follow`. */
export interface FileFollower {
  follow(
    context: SourceContext,
    path: string,
    read: () => Uint8Array | undefined,
  ): Uint8Array | undefined;
  watch: NonNullable<Source["watch"]>;
}

/** What only `valiconf/node` takes, for its sources. */
type NodeOptions = Pick<SourceContext, "scripts" | "resolvers" | "resolverTimeout">;

export type PortableOptions = Omit<LoaderOptions, keyof NodeOptions>;

/** The options as the loader sees them, with the schema's types left behind. */
export interface LoaderOptions extends StoreOptions, SourceOptions, NodeOptions {
  /** Not read. An application passes its whole valiconf.config as the options. */
  schema?: unknown;
  merge?: "deep" | "shallow" | Readonly<Record<string, MergeRule>>;
}

export function loaderOptionRules(): OptionRules<PortableOptions> {
  return {
    ...STORE_OPTION_TYPES,
    sources: "any",
    watch: "boolean",
    keepAlive: "boolean",
    unknownKeys: ["warn", "error", "ignore"],
    environment: "string",
    maxBytes: "number",
    merge: "any",
    renamed: "any",
    obsolete: "any",
    schema: "any",
  };
}
