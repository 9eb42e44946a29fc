import { deepStrictEqual } from "node:assert";
import { defineConfigSize } from "../../test/support/bundle-size.ts";
import { chart } from "../chart.ts";
import type { Outcome } from "../mixed/measure.ts";
import { completeState, leavesOf } from "../mixed/schema.ts";
import { MIX } from "../mixed/script.ts";
import { SUBJECTS, type SubjectName } from "../mixed/subjects.ts";
import { type Findings, faster, kilobytes, table, withSpread } from "../report.ts";
import { median, ratios } from "../samples.ts";
import { roundsInTurns } from "../turns.ts";

const ROUNDS = 7;
const NAMES = Object.keys(SUBJECTS) as SubjectName[];

const LABELS: Record<SubjectName, string> = {
  valiconf: "valiconf with Zod",
  Valtio: "Valtio, not validated",
  Zustand: "Zustand, not validated",
  "Zustand with Zod": "Zustand, with Zod on the whole state",
};

function headline(speedBeside: (name: SubjectName) => number[]): string {
  const speed = (name: SubjectName): string => withSpread(speedBeside(name), "×");
  const size = (entry: string): string => kilobytes(defineConfigSize(entry));
  return [
    "On an application's mix of reads, writes and batches, with listeners on, valiconf runs at",
    `**${speed("Zustand with Zod")} the speed of Zustand with Zod** validating the whole state. Beside stores that`,
    `validate nothing, it runs at ${speed("Valtio")} the speed of Valtio and ${speed("Zustand")} that of Zustand.`,
    `These are medians of ${ROUNDS} runs on Node ${Number.parseInt(process.versions.node, 10)}, with the lowest and highest in brackets.`,
    "",
    `\`defineConfig\` adds ${size("valiconf")} to a bundle, gzipped, or ${size("valiconf/core")} from \`valiconf/core\`.`,
  ].join("\n");
}

export async function mixed(): Promise<Findings> {
  let expected: Outcome | undefined;
  const samples = await roundsInTurns(
    ROUNDS,
    "mixed/measure.ts",
    NAMES,
    (name, outcome: Outcome) => {
      expected ??= outcome;
      deepStrictEqual({ name, ...outcome }, { name, ...expected });
    },
  );
  const speedBeside = (name: SubjectName): number[] => ratios(samples[name], samples.valiconf);

  const figures = table(
    ["Store", "Nanoseconds for an operation", "Its time over valiconf's"],
    NAMES.map((name) => [
      LABELS[name],
      withSpread(samples[name]),
      name === "valiconf" ? "" : withSpread(speedBeside(name), "×"),
    ]),
  );
  const bars = NAMES.map((name) => ({
    label: LABELS[name],
    nanoseconds: median(samples[name]),
    isOurs: name === "valiconf",
  }));
  const leaves = leavesOf(completeState()).length;

  return {
    table: `${figures}\n\nMedians of ${ROUNDS} processes. The config has ${leaves} leaves, and the mix is\n${MIX}.`,
    headline: headline(speedBeside),
    chart: chart("One operation of the mixed workload (less is better)", bars),
    targets: [
      faster("The mixed workload", 2, "Valtio", median(speedBeside("Valtio"))),
      faster("The mixed workload", 10, "Zustand with Zod", median(speedBeside("Zustand with Zod"))),
    ],
  };
}
