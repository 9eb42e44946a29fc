import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigError } from "@valiconf/core";
import { isUrl } from "@valiconf/load";
import { attempt } from "./read.ts";

/** An absolute path, with a leading `~` standing for the home folder. */
export function absolute(path: string | URL, cwd = "."): string {
  if (isUrl(path)) return pathOfUrl(path);
  if (typeof path !== "string") {
    const given = path === null ? "null" : typeof path;
    throw new ConfigError("invalid_option", `Expected a path or a file: URL, got ${given}`);
  }
  return /^~($|[\\/])/.test(path) ? inHome(path.slice(2)) : resolve(cwd, path);
}

function pathOfUrl(url: URL): string {
  try {
    return fileURLToPath(url.href);
  } catch (cause) {
    const message = `This ${url.protocol} URL is not that of a file: ${(cause as Error).message}`;
    throw new ConfigError("invalid_option", message, cause);
  }
}

/** A container may run as a user who has no home. */
export function homeFolder(): string | undefined {
  return attempt(homedir);
}

export function inHome(path: string): string {
  const home = homeFolder();
  if (home) return join(home, path);
  const message = `~/${path} cannot be found, as this user has no home folder. Set HOME, or give a full path`;
  throw new ConfigError("invalid_option", message);
}

/** The XDG specification says to pass over a relative value. */
export function configHome(): string {
  const given = process.env.XDG_CONFIG_HOME;
  return given && isAbsolute(given) ? given : inHome(".config");
}
