// All of `valiconf` too, so that a Node program needs one import. The names below take precedence.
export * from "@valiconf/auto";
export type { Resolver } from "@valiconf/load";
export { defaultSources, loadConfig, loadConfigSync } from "./load-config.ts";
export type { NodeLoadOptions } from "./options.ts";
export { sharedConfig } from "./sharing/shared-config.ts";
export { type DirectoryOptions, type DirectorySource, directory } from "./sources/directory.ts";
export { type DiscoverOptions, discover } from "./sources/discover.ts";
export { type DotenvOptions, dotenv } from "./sources/dotenv.ts";
export { type FileOptions, file } from "./sources/file.ts";
export { type SecretsDirectoryOptions, secretsDirectory } from "./sources/secrets-directory.ts";
export { type FileStoreOptions, fileStore } from "./store/file-store.ts";
