// The door for the loader, the sources and the command.

// Reading a schema
export { withFallback } from "./api/define-config.ts";
// Plain data
export { changedPaths } from "./data/changes.ts";
export * from "./data/containers.ts";
export { copy } from "./data/copy.ts";
export { type AsyncUsable, makeUsable } from "./data/disposal.ts";
export { equal } from "./data/equal.ts";
export { escapeRegExp } from "./data/escape.ts";
export * from "./data/keys.ts";
export { isOneEditFrom, nearest } from "./data/nearest.ts";
export { perObject } from "./data/per-object.ts";
export { snapshot } from "./data/snapshot.ts";
export { checkOptions, type OptionRules } from "./errors/check-options.ts";
// Showing values
export { formatOrigin, MASK, placeInSource } from "./errors/format.ts";
// Making layers, and writing the written one out
export { type Edit, rollBack, setEntry, type Undo } from "./layers/edit.ts";
export * from "./layers/entry.ts";
export { createHolder, isHolder } from "./layers/holder.ts";
export { entryOf, type MergeRule, type MergeRules, merge } from "./layers/merge-rules.ts";
export { layerAt, originAt } from "./layers/origin.ts";
export { resolve, resolveAt, rootCursor } from "./layers/resolve.ts";
export * from "./layers/stack.ts";
export { anything } from "./schema/build.ts";
export { defaultInput, NO_INPUT } from "./schema/defaults.ts";
export { shapeOf } from "./schema/from-schema.ts";
export { basicKind, kindOf } from "./schema/kinds.ts";
export * from "./schema/navigate.ts";
export { type InternalFinding, runValidator } from "./schema/run-validator.ts";
export { isSecretName } from "./schema/secret-names.ts";
export * from "./schema/secrets.ts";
// The store's operations
export { emit, emitWarning, rejected } from "./store/emit.ts";
export { allowLayersAbove, lockAt } from "./store/layers-above.ts";
export * from "./store/operations.ts";
export { STORE_OPTION_TYPES, type StoreOptions, type WithSecrets } from "./store/options.ts";
export { inputInEffect, inputOrDefault } from "./store/output-parts.ts";
export { allowRepair, isExcused, problemsOf } from "./store/repair.ts";
export { allSecretsOf, secretsOf, secretValues } from "./store/secrets.ts";
export type { Saver, SourceHooks, Stage, Store, Write } from "./store/store.ts";
export { transact, untilCommitted } from "./store/transaction.ts";
export { enqueue, stage } from "./store/write.ts";
export { deferNotifications, notify, reportError } from "./tree/notify.ts";
export type { KeysOf } from "./tree/path-types.ts";
export type { CheckedPattern, GivenPattern, PathPattern } from "./tree/pattern-types.ts";
// Validating
export { copySourceInput, DEFAULT_MAX_DEPTH } from "./validation/copy-input.ts";
export { isUnknownKey, mask, maskInput, maskKey } from "./validation/mask.ts";
export { type Ask, probeKeys, probeObject, probeTags } from "./validation/probe.ts";
export { type RawIssue, withPrefix } from "./validation/raw-issue.ts";
export { mustWait, runAsync, runNow, type Task, verdictOf } from "./validation/task.ts";
export { asError } from "./validation/to-error.ts";
export { findUnknownKeys, unknownKeyIssue } from "./validation/unknown-keys.ts";
export { type Validation, validateInput } from "./validation/validate-input.ts";
export type { Inspect, Scope } from "./validation/validate-scope.ts";
