import { deepStrictEqual } from "node:assert";
import type { Lap } from "../mixed/laps.ts";
import { SUBJECTS, type SubjectName } from "../mixed/subjects.ts";
import { inTurns } from "../mixed/turns.ts";
import { resultOf } from "../process.ts";
import { type Findings, faster, figure, table, withSpread } from "../report.ts";
import { inRounds, median, ratios } from "../samples.ts";

const COLD_ROUNDS = 9;
const WARM_ROUNDS = 3;
const NAMES = Object.keys(SUBJECTS) as SubjectName[];

type Times = Record<SubjectName, number[]>;

/** Throws unless every subject did the same work. */
function timesOf(laps: Record<SubjectName, Lap[]>): Times {
  const expected = laps.valiconf[0].outcome;
  const times = {} as Times;
  for (const name of NAMES) {
    for (const { outcome } of laps[name]) {
      deepStrictEqual({ name, ...outcome }, { name, ...expected });
    }
    times[name] = laps[name].map((lap) => lap.microseconds);
  }
  return times;
}

function measureCold(rounds: number): Times {
  return timesOf(inRounds(rounds, NAMES, (name) => resultOf<Lap>("mixed/measure-cold.ts", name)));
}

async function measureWarm(rounds: number): Promise<Times> {
  const results: Record<SubjectName, Lap>[] = [];
  while (results.length < rounds) results.push(await inTurns(NAMES));
  const laps = NAMES.map((name) => [name, results.map((result) => result[name])]);
  return timesOf(Object.fromEntries(laps));
}

/** It gives times and no verdict, so that it is true whichever is the quickest. */
function headline(cold: Times, warm: Times): string {
  const time = (samples: number[]): string => `${figure(median(samples))} µs`;
  return [
    `**Reads and writes.** Over the first 1,000 operations of a fresh process, one takes **${time(cold.valiconf)}**, beside`,
    `${time(cold["Zustand with Zod"])} in Zustand with Zod and ${time(cold.Valtio)} in Valtio, which validates nothing. Once warm, after`,
    `300,000 commits that few configs see, the three take ${time(warm.valiconf)}, ${time(warm["Zustand with Zod"])} and ${time(warm.Valtio)}.`,
  ].join("\n");
}

export async function mixed(isQuick: boolean): Promise<Findings> {
  const cold = measureCold(isQuick ? 1 : COLD_ROUNDS);
  const warm = await measureWarm(isQuick ? 1 : WARM_ROUNDS);
  const target = (limit: number, peer: SubjectName) =>
    faster("The mixed workload, warm", limit, peer, median(ratios(warm[peer], warm.valiconf)));

  return {
    table: table(
      [
        "µs for an operation",
        `First 1,000, ${cold.valiconf.length} runs`,
        `Warm, ${warm.valiconf.length} runs`,
      ],
      NAMES.map((name) => [name, withSpread(cold[name]), withSpread(warm[name])]),
    ),
    headline: headline(cold, warm),
    targets: [target(2, "Valtio"), target(10, "Zustand with Zod")],
  };
}
