import { ConfigError } from "@valiconf/core";
import { checkOptions, perObject } from "@valiconf/core/loader";
import {
  type BuiltInSource,
  historyKeeper,
  isUrl,
  type Migrations,
  type Source,
  type SourceContext,
  versionsOf,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { watchFiles } from "../files/watcher.ts";
import { formatOf } from "../formats/format.ts";
import { HistoryFile, readHistory } from "./history-file.ts";
import { settingsFile, targetOf } from "./location.ts";
import { Session } from "./session.ts";
import { refuseFormat } from "./stored-file.ts";
export interface FileStoreOptions {
  /** Each version with the function that brings raw data up to it: `{ 1: (data) => data }`. */
  migrations?: Migrations;
  /** How many changes to keep in `FILE.history`, for `history` and `undo`. None by default. */
  history?: number;
  /** For a UTF-16 file that has no byte-order mark. It is saved in the same encoding. */
  encoding?: "utf-8" | "utf-16le" | "utf-16be";
}

const OPTIONS = {
  migrations: "object",
  history: "number",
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
  const { migrations = {}, history: size, encoding } = isPath ? options : where;
  refuseFormat(file, formatOf(file));
  const version = versionsOf(migrations).at(-1);
  const history = historyKeeper(size, (context) => readHistory(targetOf(file), context));
  const sessionOf = perObject((context: SourceContext) => {
    const historyFile = history && new HistoryFile(history.size, context);
    return new Session(file, migrations, context, historyFile, encoding);
  });
  const source: BuiltInSource = {
    name: "fileStore",
    load: (context) => sessionOf(context).load(),
    watch: watchFiles,
    savesTo: file,
    version,
    history,
    rewrite: (old, bytes, record, context) => sessionOf(context).rewrite(old, bytes, record),
    lock: (context) => sessionOf(context).lock(),
    save: (next, base, context) => sessionOf(context).save(next, base),
  };
  return source;
}
