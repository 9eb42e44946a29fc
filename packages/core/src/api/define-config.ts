import { checkOptionTypes } from "../errors/check-options.ts";
import { shapeOf } from "../schema/from-schema.ts";
import type { InputOf, OutputOf, Schema } from "../schema/inference.ts";
import type { Adapter } from "../schema/shape.ts";
import {
  type DefineOptions,
  STORE_OPTION_TYPES,
  type StoreOptions,
  type WithSecrets,
} from "../store/options.ts";
import { start } from "../store/start.ts";
import type { ConfigNode } from "../tree/node-types.ts";
import type { PathPattern } from "../tree/pattern-types.ts";

export type DefineConfig = <S extends Schema, const Secret extends PathPattern = PathPattern>(
  schema: S,
  options?: WithSecrets<DefineOptions<S>, S, Secret>,
) => ConfigNode<OutputOf<S>, InputOf<S>>;

/** `defineConfig` with a built-in adapter. The caller's own `adapter` is asked first. */
export function defineWith(builtIn?: Adapter): DefineConfig {
  return ((schema: Schema, options: StoreOptions = {}) => {
    checkOptionTypes("defineConfig", options, STORE_OPTION_TYPES);
    const shape = shapeOf(schema, withFallback(options.adapter, builtIn));
    return start(shape, options);
  }) as DefineConfig;
}

export function withFallback(first?: Adapter, second?: Adapter): Adapter {
  return (schema) => first?.(schema) ?? second?.(schema);
}

/**
 * Makes a config from any Standard Schema, with no adapter: each write validates the whole.
 *
 * @example
 * const config = defineConfig(schema, { initial: { port: 80 } });
 * config.port.set(8080);
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith();
