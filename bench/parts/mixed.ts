import { deepStrictEqual } from "node:assert";
import type { Measurement } from "../mixed/measure.ts";
import { SUBJECTS, type SubjectName } from "../mixed/subjects.ts";
import { node } from "../process.ts";
import { type Findings, faster, table, withSpread } from "../report.ts";
import { inRounds, median, ratios } from "../samples.ts";

const ROUNDS = 7;
const NAMES = Object.keys(SUBJECTS) as SubjectName[];

export function mixed(): Findings {
  let expected: Measurement["outcome"] | undefined;
  const samples = inRounds(ROUNDS, NAMES, (name) => {
    const output = node("--import", "tsx", "bench/mixed/measure.ts", name);
    const { nanoseconds, outcome }: Measurement = JSON.parse(output);
    expected ??= outcome;
    deepStrictEqual({ name, ...outcome }, { name, ...expected });
    return nanoseconds;
  });
  const speedBeside = (name: SubjectName): number[] => ratios(samples[name], samples.valiconf);

  return {
    table: table(
      ["Store", "Nanoseconds for an operation", "Times valiconf's"],
      NAMES.map((name) => [
        name,
        withSpread(samples[name]),
        name === "valiconf" ? "" : withSpread(speedBeside(name)),
      ]),
    ),
    targets: [
      faster("The mixed workload", 2, "Valtio", median(speedBeside("Valtio"))),
      faster("The mixed workload", 10, "Zustand with Zod", median(speedBeside("Zustand with Zod"))),
    ],
  };
}
