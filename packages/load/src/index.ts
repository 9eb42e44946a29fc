// For the other packages. What users may import is chosen in the `valiconf` entry.

export { close } from "./api/close.ts";
export { type HistoryEntry, history } from "./api/history.ts";
export {
  type LoadConfig,
  type LoadConfigSync,
  type LoadedConfig,
  load,
  loadSync,
  loadSyncWith,
  loadWith,
} from "./api/load-config.ts";
export { type Opening, openConfig, storeOf } from "./api/open-config.ts";
export { reload } from "./api/reload.ts";
export { revertTo, undo } from "./api/undo.ts";
export type {
  BuiltInContent,
  BuiltInContext,
  BuiltInSource,
  BuiltInText,
  HostCopy,
  Use,
  VariableOptions,
} from "./contracts/built-in-source.ts";
export { currentProcess, permittedVariable } from "./contracts/process.ts";
export { choose } from "./conversion/choose-reading.ts";
export { revive } from "./conversion/revive-types.ts";
export { readDate } from "./conversion/text-readings.ts";
export { type Decoded, decode } from "./documents/decode.ts";
export {
  type Document,
  documentOf,
  type Fail,
  failAt,
  failTooDeep,
  failTwice,
  locator,
  type Parsed,
  refusal,
  tooLarge,
} from "./documents/document.ts";
export { exactNumber, parseJson } from "./documents/json.ts";
export { checkMemory, createMemoryMeter, type ParserCost } from "./documents/memory.ts";
export { putAt } from "./documents/paths.ts";
export { numberedRecord } from "./history/change-record.ts";
export { isDeprecated } from "./layers/deprecated-keys.ts";
export type { SourceLayer } from "./layers/source-layer.ts";
export type { SavedChange, StoreSource } from "./loader/keeping.ts";
export { createLoader, type Loader, loaderOf } from "./loader/loader.ts";
export {
  type FileFollower,
  type LoaderOptions,
  type LoadOptions,
  loaderOptionRules,
  type WithPaths,
} from "./loader/options.ts";
export { mustLoadAsync, throwAll } from "./loader/read.ts";
export { knownPaths } from "./names/key-names.ts";
export type { OldUse } from "./renaming/old-uses.ts";
export { patternText, readRenames } from "./renaming/read-renames.ts";
export type { AnyRenamed } from "./renaming/renames.ts";
export { agrees, currentPath, movedPath, type Renames, stepsOf } from "./renaming/renames.ts";
export type {
  Content,
  Resolver,
  Saved,
  Source,
  SourceContext,
  Stored,
  TextValue,
} from "./source.ts";
export { type ArgvOptions, argv } from "./sources/argv.ts";
export { type EnvOptions, env } from "./sources/env.ts";
export { type HttpOptions, http } from "./sources/http.ts";
export { LONGEST_DELAY } from "./sources/poll-delay.ts";
export { isUrl } from "./sources/request.ts";
export { secretText } from "./sources/secret-file.ts";
export { doubtOfCiphertext, doubtOfVariable } from "./sources/unread.ts";
export { values } from "./sources/values.ts";
export {
  namedPaths,
  VARIABLE_OPTIONS,
  variableName,
} from "./sources/variable-names.ts";
export { useOfVariable } from "./sources/variable-use.ts";
export { fromFile, type Variables, variableTexts } from "./sources/variables.ts";
export type { Snapshot, Store, StoreContext, StoredRecord } from "./store.ts";
export { encode, jsonText } from "./stored/encode.ts";
export { MARKER } from "./stored/marker.ts";
export { oldPlaces, slotsOf } from "./stored/old-indexes.ts";
export { type LocalStorageOptions, localStorageStore } from "./stores/local-storage-store.ts";
export { STORE_OPTIONS, type StoreOptions, storeSource } from "./stores/store-source.ts";
