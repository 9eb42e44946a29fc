import { existsSync, readFileSync } from "node:fs";
import { ConfigError } from "@valiconf/core";
import { checkOptions, perObject } from "@valiconf/core/loader";
import {
  isUrl,
  type Source,
  STORE_OPTIONS,
  type Store,
  type StoreContext,
  type StoreOptions,
  storeSource,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { watchFiles } from "../files/watcher.ts";
import { formatOf } from "../formats/format.ts";
import { readHistory } from "./history-file.ts";
import { settingsFile, targetOf } from "./location.ts";
import { Session } from "./session.ts";
import { type FileSnapshot, parseStored, refuseFormat, type StoredFile } from "./stored-file.ts";

export interface FileStoreOptions extends StoreOptions {
  /** For a UTF-16 file that has no byte-order mark. It is saved in the same encoding. */
  encoding?: "utf-8" | "utf-16le" | "utf-16be";
}

const OPTIONS = {
  ...STORE_OPTIONS,
  encoding: ["utf-8", "utf-16le", "utf-16be"],
} as const;

/**
 * A JSON, JSONC, JSON5, YAML or TOML file that the config's writes are saved to. With a `name` in place of a
 * path, it is `config.json` in the platform's folder for that application.
 *
 * @example
 * const settings = loadConfigSync(schema, { sources: [fileStore({ name: "my-app" })] });
 * settings.theme.set("dark"); // on disk when this returns
 */
export function fileStore(path: string | URL, options?: FileStoreOptions): Source;
export function fileStore(options: FileStoreOptions & { name: string }): Source;
export function fileStore(
  where: string | URL | (FileStoreOptions & { name: string }),
  options: FileStoreOptions = {},
): Source {
  const isPath = typeof where !== "object" || where === null || isUrl(where);
  if (isPath) checkOptions("fileStore", options, OPTIONS);
  else checkOptions("fileStore", where, { ...OPTIONS, name: "string" });
  if (!isPath && Object.keys(options).length) {
    throw new ConfigError("invalid_option", "fileStore: put the options beside the name");
  }
  const file = isPath ? absolute(where) : settingsFile(where.name ?? "");
  const { encoding, name: _, ...storeOptions } = { name: "", ...(isPath ? options : where) };
  refuseFormat(file, formatOf(file));
  const sessionOf = perObject((context: StoreContext) => new Session(file, encoding, context));
  const store: Store<StoredFile> = {
    name: "fileStore",
    location: file,
    read: (context) => sessionOf(context).read(),
    commit: (document, base, record, context) => sessionOf(context).commit(document, base, record),
    records: (_, context) => readHistory(targetOf(file), context),
    watch: (changed, context) => watchFiles(() => changed(), context),
    lock: (context) => sessionOf(context).lock(),
    backUp: (base, version, context) => sessionOf(context).backUp(base, version),
    text: {
      read: () => (existsSync(file) ? readFileSync(file) : undefined),
      parse(edited, old, context): FileSnapshot {
        const snapshot = parseStored(file, Buffer.from(edited), context, encoding);
        return { ...snapshot, revision: { ...snapshot.revision, bytes: old && Buffer.from(old) } };
      },
    },
  };
  return storeSource(store, storeOptions);
}
