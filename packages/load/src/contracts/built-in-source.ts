// What only the built-in sources and the loader tell each other. Users never see these types, so
// they can change. Every field is optional, which lets a public type stand wherever one is asked for.
import type { Shape } from "@valiconf/core";
import type { Keys, Secrets } from "@valiconf/core/loader";
import type { Content, Resolver, Source, SourceContext, Stored, TextValue } from "../source.ts";
import type { Draft, HistoryKeeper } from "./change-record.ts";

export interface BuiltInSource extends Source {
  /** Beside `save`: the file, or the prefix of keys, that it saves to. */
  savesTo?: string;
  /** Beside `savesTo`: the last of its migrations. */
  version?: number;
  /** From a store that is a file: replaces all its bytes, unless they are no longer `old`. */
  rewrite?(
    old: Uint8Array | undefined,
    bytes: Uint8Array,
    record: Draft | undefined,
    context: SourceContext,
  ): boolean;
  history?: HistoryKeeper;
  /** Beside `save`: throws if the written layer may not go from `before` to `after`. */
  checkWrite?(secrets: Secrets, before: unknown, after: unknown): void;
  /** From a source of variables: which ones it reads. */
  variableOptions?: VariableOptions;
  /** From a source of .env files: what the lines that it last read say of a real variable. */
  hostCopyOf?(name: string, text: string, context: SourceContext): HostCopy;
  /** From a source of flags: their other names. */
  aliases?: Readonly<Record<string, string>>;
}

/** What is known of a variable that the host may have copied from a .env file. */
export interface HostCopy {
  /** It counts as unset, so that our reading of its line shows. */
  isReplaced?: boolean;
  warning?: string;
}

export interface BuiltInStored extends Stored {
  /** For a source that has a `history`: to be kept if the save succeeds, and only then. */
  record?: Draft;
}

export interface BuiltInContent extends Content {
  /**
   * From a source that saves, and whose keys can inherit values as YAML's do through `<<`: those of
   * `paths` that have such a value, and the content with those values showing. A reset gives them.
   */
  inherited?: (paths: readonly Keys[]) => { paths: Keys[]; content: Content } | undefined;
}

export interface BuiltInText extends TextValue {
  /** Used only where no lower layer has a value, as for a flag that the user never typed. */
  isDefault?: boolean;
  /** Throws why there is only a stand-in for the text. Called if no higher source sets its path. */
  fail?: () => never;
  /** Given if the text finds a path, and so never for another program's variable. */
  warning?: string;
  /** The same, but only if the schema leaves it as text. */
  warningIfText?: string;
}

export interface BuiltInContext extends SourceContext {
  readonly shape?: Shape;
  readonly sources?: readonly BuiltInSource[];
  /** The options of `loadConfig` that answer `${name:reference}` in local files. */
  readonly resolvers?: Readonly<Record<string, Resolver>>;
  readonly resolverTimeout?: number;
  /** The `savesTo` of the source that saves. Its text came from writes, and is never expanded. */
  readonly storeFile?: string;
  /** One object for the sources that are read together, and another the next time. */
  readonly round?: object;
  /** Whether the schema names this key at its top level. */
  declares?(key: string): boolean;
  /** Calls `read`. Under `watch` in `valiconf/node`, a change to that file then loads the source again. */
  follow?(path: string, read: () => Uint8Array | undefined): Uint8Array | undefined;
}

/** Paths, dotted or nested, each with its variable, or with several of which the first that is set wins. */
export interface VariableNames {
  readonly [path: string]: string | readonly string[] | VariableNames;
}

export interface VariableOptions {
  /** `"MY_APP"` reads `MY_APP_PORT`. With none, any variable that fits the schema is read. */
  prefix?: string;
  /** Variables of their own for single paths. They take no prefix, and win over one that has it. */
  names?: VariableNames;
  /** Read the variables in `names`, and no others. */
  only?: boolean;
  /** Keep `NAME=` as empty text. By default it counts as unset. */
  keepEmpty?: boolean;
}
