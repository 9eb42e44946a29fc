// Whole processes, timed from outside.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inScratch } from "./process.ts";
import { inRounds, millisecondsOf } from "./samples.ts";

/** Source text that declares `keyed`, which makes one level of the grid of 100 leaves. */
export const KEYED =
  "const keyed = (prefix, make) => Object.fromEntries(Array.from({ length: 10 }, (_, i) => [prefix + i, make()]));";

/** Source text that declares `schema` and `parse`. */
export const SCHEMAS = {
  Zod: `import { z } from "zod"; ${KEYED}
    const schema = z.object(keyed("g", () => z.object(keyed("k", () => z.number().int()))));
    const parse = (data) => schema.parse(data);`,
  Valibot: `import * as v from "valibot"; ${KEYED}
    const schema = v.object(keyed("g", () => v.object(keyed("k", () => v.pipe(v.number(), v.integer())))));
    const parse = (data) => v.parse(schema, data);`,
};

interface Setting {
  files: Record<string, string>;
  variables: Record<string, string>;
  /** The line that every program must print. */
  output: string;
}

/** The milliseconds of each run of each program. */
export function timePrograms(
  rounds: number,
  programs: Record<string, string>,
  { files, variables, output }: Setting,
): Promise<Record<string, number[]>> {
  return inScratch((cwd) => {
    const names = Object.keys(programs);
    const fileOf = (name: string): string => `${names.indexOf(name)}.mjs`;
    const sources = names.map((name) => [fileOf(name), programs[name]]);
    for (const [path, text] of [...Object.entries(files), ...sources]) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    // Not the whole environment, in which a variable such as NODE_OPTIONS would change the start.
    const env = { PATH: process.env.PATH, ...variables };
    return inRounds(rounds, names, (name) =>
      millisecondsOf(() => {
        const printed = execFileSync(process.execPath, [fileOf(name)], {
          cwd,
          env,
          encoding: "utf8",
        });
        if (printed !== `${output}\n`) throw new Error(`${name} printed ${printed}`);
      }),
    );
  });
}
