import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** An absolute path, with a leading `~` standing for the home folder. */
export function absolute(path: string | URL, cwd = "."): string {
  if (path instanceof URL) return fileURLToPath(path);
  return /^~($|[\\/])/.test(path) ? join(homedir(), path.slice(1)) : resolve(cwd, path);
}

/** The XDG specification says to pass over a relative value. */
export function configHome(): string {
  const given = process.env.XDG_CONFIG_HOME;
  return given && isAbsolute(given) ? given : join(homedir(), ".config");
}
