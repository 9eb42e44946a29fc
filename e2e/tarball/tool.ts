import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { npm } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";

export interface Tool {
  /** The npm package. */
  name: string;
  version: string;
  /** The package's command, where that is not its name. */
  bin?: string;
  /** Packages to install beside it, each with its version. */
  plugins?: string[];
}

/**
 * Lends `work` the path of a tool's command. Each is installed in a folder of its own, because two
 * versions of one tool would contend for the same command.
 */
export function withTool(
  { name, version, bin = name, plugins = [] }: Tool,
  work: (command: string, folder: string) => void,
): void {
  inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
    npm(["install", "--prefer-offline", `${name}@${version}`, ...plugins], folder);
    work(join(folder, "node_modules/.bin", bin), folder);
  });
}
