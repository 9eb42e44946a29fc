// For the other packages. What users may import is chosen in the `valiconf` entry.

export { type LocalStorageOptions, localStorageStore } from "./browser/local-storage-store.ts";
export type {
  BuiltInContent,
  BuiltInContext,
  BuiltInSource,
  BuiltInStored,
  HostCopy,
} from "./built-in-source.ts";
export { close, loaderOf } from "./close.ts";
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
  tooLarge,
} from "./documents/document.ts";
export { exactNumber, parseJson } from "./documents/json.ts";
export { checkMemory, createMemoryMeter, type ParserCost } from "./documents/memory.ts";
export { type HistoryEntry, history } from "./history/history.ts";
export { historyKeeper } from "./history/keeper.ts";
export { type Draft, recordText } from "./history/record.ts";
export { undo } from "./history/undo.ts";
export { withoutSecrets } from "./history/without-secrets.ts";
export { isDeprecated } from "./layers/deprecated-keys.ts";
export type { SourceLayer } from "./layers/interpret.ts";
export { putAt } from "./layers/put.ts";
export { revive } from "./layers/revive.ts";
export {
  type LoadConfig,
  type LoadConfigSync,
  type LoadedConfig,
  loadSyncWith,
  loadWith,
} from "./load-config.ts";
export { mustLoadAsync, throwAll } from "./loader/read.ts";
export { type Opening, openConfig, storeOf } from "./open-config.ts";
export type { FileFollower, WithPaths } from "./options.ts";
export { type LoaderOptions, type LoadOptions, loaderOptionNames } from "./options.ts";
export { currentProcess, permittedVariable } from "./process.ts";
export { reload } from "./reload.ts";
export type { OldUse } from "./renaming/old-uses.ts";
export { patternText, readRenames } from "./renaming/read-renames.ts";
export type { AnyRenamed } from "./renaming/rename-types.ts";
export { agrees, currentPath, movedPath, type Renames, stepsOf } from "./renaming/renames.ts";
export { encode, jsonText } from "./saving/encode.ts";
export { markerFields, readMarker } from "./saving/marker.ts";
export { type Migrations, migrate, versionsOf } from "./saving/migrate.ts";
export { oldPlaces, slotsOf } from "./saving/old-places.ts";
export { MARKER, markerIn, NOT_CONFIG, wholeOf } from "./saving/whole.ts";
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
export { warningIfUnread } from "./sources/host-copy.ts";
export { type HttpOptions, http } from "./sources/http.ts";
export { isUrl } from "./sources/is-url.ts";
export { LONGEST_DELAY } from "./sources/poll-delay.ts";
export { secretText } from "./sources/secret-file.ts";
export { values } from "./sources/values.ts";
export {
  namedPaths,
  VARIABLE_OPTIONS,
  type VariableOptions,
  variableName,
} from "./sources/variable-names.ts";
export { useOfVariable } from "./sources/variable-use.ts";
export { fromFile, type Variables, variableTexts } from "./sources/variables.ts";
export { withWarnings } from "./sources/with-warnings.ts";
export { choose } from "./text/choose.ts";
export { readDate } from "./text/convert.ts";
export { knownPaths } from "./text/names.ts";
