// What users import as `valiconf/core`.
export { at } from "./api/at.ts";
export { type BatchOptions, batch, batchAsync } from "./api/batch.ts";
export { Config } from "./api/config.ts";
export { defineConfig } from "./api/define-config.ts";
export { type Explanation, explain } from "./api/explain.ts";
export { expose } from "./api/expose.ts";
export { has } from "./api/has.ts";
export { override } from "./api/override.ts";
export { redact } from "./api/redact.ts";
export { reset } from "./api/reset.ts";
export { toObject } from "./api/to-object.ts";
export { update } from "./api/update.ts";
export { validate } from "./api/validate.ts";
export type { Frozen } from "./data/frozen.ts";
export { AsyncRequiredError } from "./errors/async-required-error.ts";
export { ConfigError } from "./errors/config-error.ts";
export { ConfigLoadError } from "./errors/config-load-error.ts";
export { ConfigNotFoundError } from "./errors/config-not-found-error.ts";
export { FileSystemError } from "./errors/file-system-error.ts";
export type { Issue, Origin, Rule } from "./errors/issue.ts";
export { OverriddenError } from "./errors/overridden-error.ts";
export { ValidationError } from "./errors/validation-error.ts";
export type { DeepPartial, InputOf, OutputOf, Schema } from "./schema/inference.ts";
export type { Adapter, Finding, Shape, Verdict } from "./schema/shape.ts";
export type { ConfigEvent } from "./store/events.ts";
export type { ConfigOptions, DefineOptions } from "./store/options.ts";
export type {
  ConfigNode,
  DerivedNode,
  ReadableNode,
  SubscribeOptions,
  WritableNode,
} from "./tree/node-types.ts";
