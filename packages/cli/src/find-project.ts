import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isPlain } from "@valiconf/core/loader";
import type { LoaderOptions } from "@valiconf/load";
import { defaultSources } from "@valiconf/node";
import { checkLoadOptions } from "@valiconf/node/editing";
import { jiti } from "@valiconf/node/jiti";
import { UsageError } from "./output/exit.ts";
import { type Flags, type Project, projectOf } from "./project/project.ts";
import { sourcesByName } from "./project/settings.ts";

const NAMES = ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
  (extension) => `valiconf.config.${extension}`,
);

/** Runs the valiconf.config of the working directory, or the one that `--config` names. */
export async function findProject(flags: Flags): Promise<Project> {
  const name = flags.config ?? NAMES.find((name) => existsSync(name));
  if (name === undefined) {
    const remedy = "Make one that exports { schema, name }, or give --config";
    throw new UsageError(`There is no ${NAMES[0]} here. ${remedy}`);
  }
  if (!existsSync(name)) throw new UsageError(`${name} does not exist`);
  try {
    const file = resolve(name);
    const exported = await jiti()
      .createJiti(file, { fsCache: false, interopDefault: false })
      .import(file, { default: true });
    if (!isPlain(exported) || !exported.schema) {
      throw new Error("its default export must be { schema, ...the options of loadConfig }");
    }
    const given: LoaderOptions & { name?: string } = exported;
    checkLoadOptions(given);
    const sources = given.sources ?? sourcesByName(given, defaultSources);
    return projectOf({ ...given, sources }, flags);
  } catch (error) {
    throw new UsageError(`Cannot use ${name}: ${error instanceof Error ? error.message : error}`);
  }
}
