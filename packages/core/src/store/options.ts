import type { OptionTypes } from "../errors/check-options.ts";
import type { DeepPartial, InputOf, OutputOf, Schema } from "../schema/inference.ts";
import type { Adapter } from "../schema/shape.ts";
import type { Frozen } from "../tree/node-types.ts";
import type { GivenPattern, PathPattern } from "../tree/pattern-types.ts";
import type { Check } from "../validation/check.ts";
import type { ConfigEvent } from "./events.ts";

/** The options that every way of making a config takes. */
export interface ConfigOptions<Out, _In = Out> {
  /** Paths that are masked in errors, events and inspection. `*` matches one key. */
  secrets?: readonly PathPattern[];
  /** A rule over the whole output. Returns its problems, or nothing. */
  check?: Check<Frozen<Out>>;
  /** Gets the errors that have no caller to go to. By default they go to `console.error`. */
  onError?: (error: unknown) => void;
  onEvent?: (event: ConfigEvent) => void;
  /** The deepest nesting accepted, 100 by default. */
  maxDepth?: number;
}

export interface DefineOptions<S extends Schema> extends ConfigOptions<OutputOf<S>, InputOf<S>> {
  /** Values to start from. They must complete the config, unless `partial` is set. */
  initial?: DeepPartial<InputOf<S>>;
  /** Allows a draft: required values that are missing read `undefined` until they are set. */
  partial?: boolean;
  /** Looks inside schemas of a library that has no built-in adapter. */
  adapter?: Adapter;
}

/** `Options` as a call takes them, where the compiler sees each path in `secrets` and can check it. */
export type WithSecrets<Options, S, Secret> = NoInfer<Omit<Options, "secrets">> & {
  /** Paths that are masked in errors, events and inspection. `*` matches one key. */
  secrets?: readonly GivenPattern<Secret, OutputOf<S> | InputOf<S>>[];
};

/** The options as the store sees them, with the schema's types left behind. */
export interface StoreOptions extends Omit<ConfigOptions<unknown>, "check"> {
  check?: Check<unknown>;
  initial?: unknown;
  partial?: boolean;
  adapter?: Adapter;
}

export const STORE_OPTION_TYPES: OptionTypes<StoreOptions> = {
  secrets: "object",
  check: "function",
  onError: "function",
  onEvent: "function",
  maxDepth: "number",
  initial: "any",
  partial: "boolean",
  adapter: "function",
};
