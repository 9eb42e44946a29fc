import { zeros } from "../grid.ts";
import { SCHEMAS, timePrograms } from "../programs.ts";
import { atMost, type Findings, table, times, withSpread } from "../report.ts";
import { median, ratios } from "../samples.ts";

const ROUNDS = 31;

const byHand = (schema: string): string => `import { readFileSync } from "node:fs"; ${schema}
  const data = JSON.parse(readFileSync("config/default.json", "utf8"));
  data.g3.k3 = Number(process.env.APP_G3_K3);
  console.log(parse(data).g3.k3);`;

const IMPORT = 'import { env, file, loadConfig } from "../../dist/node.js";';

const withValiconf = (schema: string): string => `${IMPORT} ${schema}
  const config = await loadConfig(schema, { sources: [file("config/default.json"), env({ prefix: "APP" })] });
  console.log(config.g3.k3.get());`;

/** Each prints `g3.k3`, which the file sets to 0 and the environment to 7. */
const PROGRAMS: Record<string, string> = {
  "bare Node": "console.log(7);",
  ...Object.fromEntries(
    Object.entries(SCHEMAS).flatMap(([library, schema]) => [
      [`${library}, by hand`, byHand(schema)],
      [`${library}, by hand, valiconf only imported`, IMPORT + byHand(schema)],
      [`${library}, valiconf`, withValiconf(schema)],
    ]),
  ),
};

export async function startup(): Promise<Findings> {
  const samples = await timePrograms(ROUNDS, PROGRAMS, {
    files: { "config/default.json": JSON.stringify(zeros(100), null, 2) },
    variables: { APP_G3_K3: "7" },
    output: "7",
  });
  return {
    table: table(
      ["100 settings from JSON and a variable", `Milliseconds, median of ${ROUNDS}`],
      Object.entries(samples).map(([name, runs]) => [name, withSpread(runs)]),
    ),
    targets: Object.keys(SCHEMAS).map((library) => {
      const ratioOf = (program: string): number =>
        median(ratios(samples[`${library}, ${program}`], samples[`${library}, by hand`]));
      const work = `A process that loads JSON and a variable, ${library}`;
      return {
        ...atMost(work, 1.1, "by hand", ratioOf("valiconf")),
        floor: `${times(ratioOf("by hand, valiconf only imported"))} to import it and load nothing`,
      };
    }),
  };
}
