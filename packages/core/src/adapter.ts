// The door for adapters: the parts that a `Shape` and its findings are built from.
export { type DefineConfig, defineWith } from "./api/define-config.ts";
export { isContainer, isPlain, pick, valueAt } from "./data/containers.ts";
export { copy } from "./data/copy.ts";
export { isIndex, type Keys, parsePath, withIndexes } from "./data/keys.ts";
export { perObject } from "./data/per-object.ts";
export * from "./schema/build.ts";
export * from "./schema/expectations.ts";
export { completeFindings, locate, type PartialFinding, refusedKey } from "./schema/findings.ts";
export { describeJsonSchema, type JsonSchema } from "./schema/from-json-schema.ts";
export { OWN_SHAPE } from "./schema/from-schema.ts";
export { kindOf } from "./schema/kinds.ts";
export { OPAQUE } from "./schema/navigate.ts";
export { whenReady } from "./schema/run-validator.ts";
