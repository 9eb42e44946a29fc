import type { Origin } from "@valiconf/core";
import type { Keys } from "@valiconf/core/loader";

/**
 * Somewhere that config comes from.
 *
 * @example
 * const vault: Source = { name: "vault", load: async () => ({ data: await readVault() }) };
 */
export interface Source {
  /** Shown in origins. */
  name: string;
  /** Set this if `load` must always be awaited: synchronous calls then refuse before it starts. */
  async?: boolean;
  /**
   * Reads the source. Several contents are several layers, lowest first. `isForWrite` says that a
   * write will build on the answer, so an old copy will not do.
   */
  load(context: SourceContext, isForWrite?: boolean): Awaitable<Loaded>;
  /**
   * Called once after the first load, under `watch: true`. Call `changed()` to be loaded again, or
   * pass it the new content. Returns the way to stop.
   */
  watch?(changed: (content?: Loaded) => void, context: SourceContext): () => unknown;
  /**
   * Makes this the source that writes go to. Stores `next` unless the source has changed since it
   * gave `base`. Returns the new content, or `undefined` to have the write tried again.
   */
  save?(next: Stored, base: Content, context: SourceContext): Awaitable<Saved>;
  /** Beside `save`: the file, the table or the like that it saves to. */
  location?: string;
  /** Keeps other writers out from the read to the save of a synchronous write. Returns the release. */
  lock?(context: SourceContext): () => void;
  /** The variable or flag that sets a path. With `exact`, a spelling that fits no other path. */
  nameFor?(keys: Keys, exact?: boolean): string;
  /** From a source of variables: which ones it reads. */
  variableOptions?: VariableOptions;
  /** From a source that reads the process's variables: the same source, with these in their place. */
  withVariables?(variables: object): Source;
  /** The environments that it has a file for, or the like. */
  environments?(): string[];
  /** From a source of flags: their other names, each with its path. */
  aliases?: Readonly<Record<string, string>>;
}

/** Paths, dotted or nested, each with its variable, or with several of which the first that is set wins. */
export interface VariableNames {
  readonly [path: string]: string | readonly string[] | VariableNames;
}

export interface VariableOptions {
  /** `"MY_APP"` reads `MY_APP_PORT`. With none, any that fits the schema is read, except the system's own. */
  prefix?: string;
  /** Variables of their own for single paths. They take no prefix, and win over one that has it. */
  names?: VariableNames;
  /** Read the variables in `names`, and no others. */
  only?: boolean;
  /** Keep `NAME=` as empty text. By default it counts as unset. */
  keepEmpty?: boolean;
}

export type Awaitable<T> = T | PromiseLike<T>;

export type Loaded = Content | readonly Content[];

export interface Content {
  /** Values that already have their types. */
  data?: unknown;
  /** Values that are text, to be converted by the schema's types and laid over `data`. */
  texts?: readonly TextValue[];
  /** Where a value stands. Called only when someone asks, so it may be slow. */
  origin?: (keys: Keys) => Place;
  /** From a source that saves: the `removed` that it was last given. */
  removed?: readonly Keys[];
  /** From a source that saves: the `modes` that it was last given. */
  modes?: readonly unknown[];
  /** Secrets in `data` that could not be opened. Each is invalid, whatever the schema says of it. */
  unread?: readonly { keys: Keys; reason: string }[];
  /** Called when the schema has accepted the config with this content in it. */
  accepted?: () => void;
  /** Gives an earlier content for `loadConfig` to start from, if the config is refused with this one. */
  lastGood?: () => Content | undefined;
  /** By a variable's name, the texts by which a higher source's variable is known for a copy of this content's. */
  copies?: ReadonlyMap<string, readonly HostCopy[]>;
  /** From one of several .env files: its blank lines, and all lines of those above it. Asked for by `renamed`. */
  lines?: () => { blank: readonly TextValue[]; above: readonly TextValue[] };
  /** Set if it was chosen while nothing named an environment: the one taken, and those that there are. */
  assumed?: { name: string; present: readonly string[] };
  /** Set if it names an environment. `fail` is called if other contents would have been chosen for that one. */
  environment?: { name: string; fail(): never };
}

/** A text that a variable would have if the program's host had copied it from a file. */
export interface HostCopy {
  text: string;
  /** Whether the highest line of that name gives anything. */
  hasValue?: boolean;
  /** Set if it may as well be a real variable: why it is refused, unless the line is read the same. */
  doubt?: string;
}

/** The whole of what a source is to store. */
export interface Stored {
  /** JSON data. What no write touched is as the source gave it. */
  data: unknown;
  /** Paths at which a write took away what lower layers have. */
  removed: readonly Keys[];
  /** JSON data that says which objects were set whole, and the like. */
  modes?: readonly unknown[];
}

export type Saved = Content | undefined;

export type Place = Omit<Origin, "source">;

/** One value as text. It has a `path`, or else a `name` to be matched to the schema's keys. */
export interface TextValue {
  path?: Keys;
  /** Words in any case. Each item starts a new key: `["DB_POOL_SIZE"]` or `["db", "pool-size"]`. */
  name?: readonly string[];
  /** A function is called only if the value is used. */
  text: string | (() => string);
  /** The same value already parsed, which is used unless the schema wants a string. */
  parsed?: unknown;
  /** How a flag got its text: `--a=x`, `--a x` (which may not be its own), or `--a`. Repeats make a list. */
  flag?: "valued" | "spaced" | "bare";
  /** A name that matches nothing is not worth a warning. */
  optional?: boolean;
  /** Makes its path a secret, as if `secrets` named it. */
  secret?: boolean;
  /** Tried in place of this one if the name matches nothing. */
  otherwise?: TextValue;
  /** Used only where no lower layer has a value, as for a flag that the user never typed. */
  isDefault?: boolean;
  /** Throws why the text is a stand-in, or may be misread. Called only if its value would be used. */
  fail?: () => never;
  /** The variable as it was set, where `text` is made from that. */
  raw?: unknown;
  /** The variables that went into it. It is a secret if one of them sets a secret. */
  uses?: readonly Use[];
  origin?: Place;
}

/** A variable that `${NAME}` put into a text, with those that went into it in turn. */
export interface Use {
  name: string;
  uses?: readonly Use[];
}

/**
 * Gives the text that a reference stands for. `signal` aborts at the timeout and at `close`.
 *
 * @example
 * const vault: Resolver = (reference, { signal }) => readVault(reference, signal);
 */
export type Resolver = (
  reference: string,
  options: { signal: AbortSignal },
) => string | undefined | PromiseLike<string | undefined>;

/** The same object for every call on one source in one config, so it can key the source's state. */
export interface SourceContext {
  /** True under `loadConfigSync`, where a promise is an error. */
  readonly sync: boolean;
  /** The `environment` option of `loadConfig`. */
  readonly environment: string | undefined;
  /** The `scripts` option of `loadConfig`. A source may run code that it finds only if this is `true`. */
  readonly scripts?: boolean;
  /** The `keepAlive` option of `loadConfig`. If it is `false`, `watch` must let the process exit. */
  readonly keepAlive?: boolean;
  /** The options of `loadConfig` that answer `${name:reference}`. */
  readonly resolvers?: Readonly<Record<string, Resolver>>;
  readonly resolverTimeout?: number;
  /** All of the config's sources, lowest first, for what they say of themselves. Never load one. */
  readonly sources: readonly Source[];
  /** One object for the sources that are read together, and another the next time, to key a cache. */
  readonly round: object;
  readonly maxBytes: number;
  readonly maxDepth: number;
  /** Aborts when the config is closed, or when it fails to load. */
  readonly signal: AbortSignal;
  /** Whether the schema names this key at its top level. */
  declares(key: string): boolean;
  /** Whichever of a text and its `otherwise` would set a key, as far as the schema alone can tell. */
  match(text: TextValue): TextValue | undefined;
  /** Calls `read`. Under `watch` in `valiconf/node`, a change to that file then loads the source again. */
  follow(path: string, read: () => Uint8Array | undefined): Uint8Array | undefined;
  warn(message: string, place?: Place): void;
  /** Tells `onEvent` that the source was lost, with the error, or is back, with nothing. */
  connection(error?: unknown): void;
  /** Prints under `DEBUG=valiconf`. Never pass a value: it may be a secret. */
  debug(message: string): void;
}
