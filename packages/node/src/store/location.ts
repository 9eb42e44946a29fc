import { lstatSync, readlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ConfigError } from "@valiconf/core";
import { configHome, inHome } from "../files/home.ts";
import { attempt, realPath } from "../files/read.ts";
import { unscoped } from "../sources/app-name.ts";

/** Where the platform keeps an application's settings. */
export function settingsFile(name: string): string {
  const folder = typeof name === "string" ? unscoped(name) : "";
  if (/^\.*$|[\\/]/.test(folder)) {
    throw new ConfigError(
      "invalid_option",
      `The name ${JSON.stringify(name)} cannot be the name of a folder`,
    );
  }
  return join(settingsHome(), folder, "config.json");
}

function settingsHome(): string {
  if (process.platform === "darwin") return inHome("Library/Application Support");
  if (process.platform === "win32") return process.env.APPDATA || inHome("AppData/Roaming");
  return configHome();
}

/** The file that a path leads to, which need not exist yet. Replacing that one keeps a link a link. */
export function targetOf(path: string): string {
  let target = path;
  for (let links = 0; links < 40 && isLink(target); links++) {
    target = resolve(realPath(dirname(target)), readlinkSync(target));
  }
  return join(realPath(dirname(target)), basename(target));
}

/** Where that cannot be told, reading it will say what is wrong. */
function isLink(path: string): boolean | undefined {
  return attempt(() => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink());
}
