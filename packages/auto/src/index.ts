import { type DefineConfig, defineWith } from "@valiconf/core/internal";
import { autoAdapter } from "./adapter.ts";

export type {
  Adapter,
  ConfigEvent,
  ConfigNode,
  ConfigOptions,
  DeepPartial,
  DefineOptions,
  DerivedNode,
  Explanation,
  Finding,
  Frozen,
  InputOf,
  Issue,
  Origin,
  OutputOf,
  ReadableNode,
  Rule,
  Schema,
  Shape,
  Verdict,
  WritableNode,
} from "@valiconf/core/internal";
export {
  AsyncRequiredError,
  at,
  batch,
  batchAsync,
  Config,
  ConfigError,
  explain,
  has,
  redact,
  reset,
  ValidationError,
  validate,
} from "@valiconf/core/internal";

/**
 * Makes a typed config from any Standard Schema, or from a plain object of them.
 *
 * @example
 * const config = defineConfig(z.object({ port: z.number().max(65535).default(80) }));
 * config.port.subscribe((port) => restart(port));
 * config.port.set(8080);
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith(autoAdapter);
