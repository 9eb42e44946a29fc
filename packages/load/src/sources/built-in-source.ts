// What only the built-in sources and the loader tell each other. Users never see these types, so
// they can change. Every field is optional, which lets a public type stand wherever one is asked for.
import type { Shape } from "@valiconf/core";
import type { Content, Resolver, Source, SourceContext, TextValue } from "../source.ts";

export interface BuiltInSource extends Source {
  /** From a source of variables: which ones it reads. */
  variableOptions?: VariableOptions;
  /** From a source of flags: their other names. */
  aliases?: Readonly<Record<string, string>>;
}

/** A text that a variable would have if the host had copied it from a .env file. */
export interface HostCopy {
  text: string;
  /** Whether the highest line of that name gives anything. */
  hasValue?: boolean;
  /** Set if it may as well be a real variable: why it is refused, unless we read the line the same. */
  doubt?: string;
}

export interface BuiltInContent extends Content {
  /** From .env files, by a variable's name. */
  copiesOf?: ReadonlyMap<string, readonly HostCopy[]>;
  /** From the environment: its `texts`, once `judge` has kept, changed or dropped each variable. */
  textsAfter?(judge: (name: string, variable: BuiltInText) => BuiltInText | undefined): TextValue[];
  /** From files that were chosen while nothing named an environment: the one taken, and those with a file. */
  assumed?: { name: string; present: readonly string[] };
  /** From a .env file that sets `NODE_ENV`. */
  nodeEnv?: { name: string; fail(): never };
}

export interface BuiltInText extends TextValue {
  /** Used only where no lower layer has a value, as for a flag that the user never typed. */
  isDefault?: boolean;
  /** Throws why the text is a stand-in, or may be misread. Called only if its value would be used. */
  fail?: () => never;
  uses?: readonly Use[];
}

/** A variable that `${NAME}` put into a text, with those that went into it in turn. */
export interface Use {
  name: string;
  uses?: readonly Use[];
}

export interface BuiltInContext extends SourceContext {
  readonly shape?: Shape;
  /** Those of each source that reads variables. */
  readonly variableOptions?: readonly VariableOptions[];
  /** The options of `loadConfig` that answer `${name:reference}` in local files. */
  readonly resolvers?: Readonly<Record<string, Resolver>>;
  readonly resolverTimeout?: number;
  /** The `location` of the source that saves. Its text came from writes, and is never expanded. */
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
  /** `"MY_APP"` reads `MY_APP_PORT`. With none, any that fits the schema is read, except the system's own. */
  prefix?: string;
  /** Variables of their own for single paths. They take no prefix, and win over one that has it. */
  names?: VariableNames;
  /** Read the variables in `names`, and no others. */
  only?: boolean;
  /** Keep `NAME=` as empty text. By default it counts as unset. */
  keepEmpty?: boolean;
}
