import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../scripts/manifest.ts";

/**
 * Runs a script of this folder in its own process, so that several can run at once, and returns
 * its stdout. A failure throws with its stderr.
 */
export async function runScript(name: string, ...args: string[]): Promise<string> {
  const command = ["--import", "tsx", join(root, "e2e/releases", name), ...args];
  const options = { cwd: root, timeout: 600_000, maxBuffer: 2 ** 26 };
  const { stdout } = await promisify(execFile)(process.execPath, command, options);
  return stdout.trim();
}
