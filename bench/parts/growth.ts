import { JOBS, type JobName } from "../growth/jobs.ts";
import { resultOf } from "../process.ts";
import { atMost, type Findings, figure, table, withSpread } from "../report.ts";
import { inRounds, median } from "../samples.ts";

const ROUNDS = 3;
const NAMES = Object.keys(JOBS) as JobName[];
/** Linear time gives a ratio of 10, and quadratic time 100. */
const HIGHEST_RATIO = 20;

export function growth(isQuick: boolean): Findings {
  const rounds = isQuick ? 1 : ROUNDS;
  const runs = inRounds(rounds, NAMES, (name) =>
    resultOf<[small: number, large: number]>("growth/measure.ts", name, "1000", "10000"),
  );
  const ratiosOf = (name: JobName): number[] => runs[name].map(([small, large]) => large / small);

  return {
    table: table(
      ["Work", "ms at 1,000 keys", "ms at 10,000 keys", `Ratio, ${rounds} runs`],
      NAMES.map((name) => [
        name,
        figure(median(runs[name].map(([small]) => small))),
        figure(median(runs[name].map(([, large]) => large))),
        withSpread(ratiosOf(name)),
      ]),
    ),
    targets: NAMES.map((name) =>
      atMost(`${name}, at 10,000 keys`, HIGHEST_RATIO, "1,000 keys", median(ratiosOf(name))),
    ),
  };
}
