import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch } from "../process.ts";
import { atMost, type Findings, figure, table, withSpread } from "../report.ts";
import { inRounds, median, ratios } from "../samples.ts";
import { ENVIRONMENT, installBuild, VALUES, writeSettings } from "../start/app.ts";
import { PROGRAMS, type ProgramName } from "../start/programs.ts";

const ROUNDS = 15;
const NAMES = Object.keys(PROGRAMS) as ProgramName[];

/** In milliseconds. */
interface Start {
  whole: number;
  fromImport: number;
}

function startOnce(name: ProgramName, cwd: string): Start {
  writeFileSync(join(cwd, "main.mjs"), PROGRAMS[name]);
  const options = { cwd, env: ENVIRONMENT, encoding: "utf8" } as const;
  const launch = performance.now();
  const printed = execFileSync(process.execPath, ["main.mjs"], options);
  const whole = performance.now() - launch;
  const [values, fromImport] = printed.split("\n");
  if (values !== VALUES) throw new Error(`${name} printed ${printed}`);
  return { whole, fromImport: Number(fromImport) };
}

/** It gives times and no verdict, so that it is true whichever is the quickest. */
function headline(whole: (name: ProgramName) => number[]): string {
  const time = (name: ProgramName): string => `${figure(median(whole(name)))} ms`;
  return [
    "**The start.** A process that loads 100 settings from YAML, .env and a variable runs for",
    `**${time("valiconf with Zod")}** with valiconf and Zod, or ${time("valiconf with Valibot")} with Valibot. It takes ${time("By hand with Zod")} by hand with Zod,`,
    `${time("convict")} with convict and ${time("c12")} with c12. From variables alone, t3-env takes ${time("t3-env with Zod")} and varlock ${time("varlock")}.`,
  ].join("\n");
}

export async function start(isQuick: boolean): Promise<Findings> {
  const rounds = isQuick ? 1 : ROUNDS;
  const starts = await inScratch((app) => {
    writeSettings(app);
    installBuild(app);
    return inRounds(rounds, NAMES, (name) => startOnce(name, app));
  });
  const whole = (name: ProgramName): number[] => starts[name].map((run) => run.whole);
  const fromImport = (name: ProgramName): number[] => starts[name].map((run) => run.fromImport);
  const target = (limit: number, other: ProgramName) => {
    const ratio = median(ratios(fromImport("valiconf with Zod"), fromImport(other)));
    return atMost("The start, from the import", limit, `“${other}”`, ratio);
  };

  return {
    table: table(
      [`ms, ${rounds} runs`, "Whole process", "From the import"],
      NAMES.map((name) => [name, withSpread(whole(name)), withSpread(fromImport(name))]),
    ),
    headline: headline(whole),
    targets: [target(2, "By hand with Zod")],
  };
}
