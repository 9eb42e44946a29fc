import { readdirSync, statSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import type { Schema } from "@valiconf/core";
import { anything } from "@valiconf/core/loader";
import { file, loadConfig } from "@valiconf/node";
import { UsageError } from "../output/exit.ts";

const CONFIG_FILE = /(?<!\.d|\.schema)\.(json[c5]?|ya?ml|toml|[cm]?[jt]s)$/i;
const NOT_CONFIG =
  /^(\.|package(-lock)?\.json$|pnpm-|tsconfig|custom-environment-variables\.|valiconf\.config\.)/;

const ANY_DATA: Schema = {
  "~standard": { version: 1, vendor: "valiconf", validate: (value: unknown) => ({ value }) },
};

export function configFilesIn(folder: string): string[] {
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is not a folder`);
  return readdirSync(folder)
    .filter((name) => CONFIG_FILE.test(name) && !NOT_CONFIG.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** The data of each config file in a folder, by its name without the extension. `out` is passed over. */
export async function readFolder(
  folder: string,
  out: string | undefined,
): Promise<Map<string, unknown>> {
  const paths = configFilesIn(folder).filter((path) => resolve(path) !== resolve(out ?? ""));
  if (!paths.length) throw new UsageError(`${folder} holds no config files`);
  const files = new Map<string, unknown>();
  for (const name of new Set(paths.map((path) => parse(path).name))) {
    // Unexpanded, so that the result does not depend on who runs it.
    const sources = paths
      .filter((path) => parse(path).name === name)
      .map((path) => file(path, { expand: false }));
    const config = await loadConfig(ANY_DATA, { sources, adapter: () => anything });
    files.set(name, config.get() ?? {});
  }
  return files;
}
