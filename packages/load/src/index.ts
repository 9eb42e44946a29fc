// For the other packages. What users may import is chosen in the `valiconf` entry.

export { close } from "./api/close.ts";
export { entryOf, type HistoryEntry, history, recordsOf } from "./api/history.ts";
export {
  type Inspection,
  inspect,
  type Opened,
  type OpenedStore,
  type Opening,
} from "./api/inspect.ts";
export {
  type LoadConfig,
  type LoadConfigSync,
  type LoadedConfig,
  load,
  loadSync,
  loadSyncWith,
  loadWith,
} from "./api/load-config.ts";
export { rehearse } from "./api/rehearse.ts";
export { readStoreAgain, reload } from "./api/reload.ts";
export { type SavedValues, savedValuesOf } from "./api/saved-values.ts";
export { goBack, type Retreat, reverting, revertTo, undo, undoing } from "./api/undo.ts";
export { isDeprecated } from "./layers/deprecated-keys.ts";
export type { OldUse } from "./layers/old-uses.ts";
export { patternText } from "./layers/read-renames.ts";
export type { AnyRenamed } from "./layers/renames.ts";
export {
  agrees,
  currentPath,
  movedPath,
  type Renames,
  stepsOf,
} from "./layers/renames.ts";
export type { SourceLayer } from "./layers/source-layer.ts";
export { reasonOf } from "./loader/ask.ts";
export { KEPT, type SavedChange, type StoreSource } from "./loader/keeping.ts";
export { createLoader, type Loader, loaderOf } from "./loader/loader.ts";
export {
  type FileFollower,
  type LoaderOptions,
  type LoadOptions,
  loaderOptionRules,
  type WithPaths,
} from "./loader/options.ts";
export { mustLoadAsync, throwAll } from "./loader/read.ts";
export { choose } from "./matching/choose-reading.ts";
export { revive } from "./matching/revive-types.ts";
export { schemaQuestions } from "./matching/schema-questions.ts";
export { readDate } from "./matching/text-readings.ts";
export { encode, jsonText } from "./saving/encode.ts";
export { oldPlaces, slotsOf } from "./saving/old-indexes.ts";
export type {
  Content,
  HostCopy,
  Resolver,
  Source,
  SourceContext,
  Stored,
  TextValue,
  Use,
  VariableOptions,
} from "./source.ts";
export { type ArgvOptions, argv } from "./sources/argv.ts";
export { type Decoded, decode } from "./sources/decode.ts";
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
} from "./sources/document.ts";
export { type EnvOptions, env } from "./sources/env.ts";
export { type HttpOptions, http } from "./sources/http.ts";
export { exactNumber, parseJson } from "./sources/json.ts";
export { knownPaths } from "./sources/key-names.ts";
export { checkMemory, createMemoryMeter, type ParserCost } from "./sources/memory.ts";
export { parentsOf, putAt } from "./sources/paths.ts";
export { LONGEST_DELAY } from "./sources/poll-delay.ts";
export { currentProcess, permittedVariable } from "./sources/process.ts";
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
export type { ChangeRecord } from "./stores/change-record.ts";
export { numberedRecord } from "./stores/change-record.ts";
export { hashOf } from "./stores/digest.ts";
export { type LocalStorageOptions, localStorageStore } from "./stores/local-storage-store.ts";
export { MARKER } from "./stores/marker.ts";
export { STORE_OPTIONS, type StoreOptions, storeSource } from "./stores/store-source.ts";
