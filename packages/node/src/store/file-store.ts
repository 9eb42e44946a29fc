import { perObject, unknownOptions } from "@valiconf/core/loader";
import {
  type BuiltInSource,
  isUrl,
  type Source,
  type SourceContext,
  withWarnings,
} from "@valiconf/load";
import { absolute } from "../files/home.ts";
import { watchFiles } from "../files/watcher.ts";
import { formatOf } from "../formats/format.ts";
import { settingsFile } from "./location.ts";
import { type Migrations, versionsOf } from "./migrate.ts";
import { Session } from "./session.ts";
import { refuseFormat } from "./stored-file.ts";
export interface FileStoreOptions {
  /** Each version with the function that brings raw data up to it: `{ 1: (data) => data }`. */
  migrations?: Migrations;
}

const OPTION_NAMES = { migrations: true } as const;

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
  const file = isPath ? absolute(where) : settingsFile(where.name ?? "");
  const { migrations = {} } = isPath ? options : where;
  refuseFormat(file, formatOf(file));
  versionsOf(migrations);
  const sessionOf = perObject((context: SourceContext) => new Session(file, migrations, context));
  const warnings = isPath
    ? unknownOptions(options, OPTION_NAMES)
    : unknownOptions(where, { ...OPTION_NAMES, name: true });
  if (!isPath && Object.keys(options).length) {
    warnings.push("the second argument has no effect: put the options beside the name");
  }
  const source: BuiltInSource = {
    name: "fileStore",
    load: (context) => sessionOf(context).load(),
    watch: watchFiles,
    savesTo: file,
    lock: (context) => sessionOf(context).lock(),
    save: (next, base, context) => sessionOf(context).save(next, base),
  };
  return withWarnings(warnings, source);
}
