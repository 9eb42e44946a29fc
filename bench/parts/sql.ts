import assert from "node:assert/strict";
import {
  HOW_TO_GET_POSTGRES,
  hasPostgres,
  startPostgres,
} from "../../test/support/postgres-server.ts";
import { SIZES, type Size } from "../grid.ts";
import { inScratch, resultOf } from "../process.ts";
import { atMost, type Findings, figure, type Target, table } from "../report.ts";
import { median } from "../samples.ts";
import { SUBJECTS, type SubjectName, type Times } from "../sql/subjects.ts";

const ROUNDS = 3;
const NAMES = Object.keys(SUBJECTS) as SubjectName[];
const HIGHEST_UNTIL_HEARD: Record<Size, number> = { 100: 3, 10000: 4 };

async function measure(rounds: number): Promise<Record<Size, Times[]>> {
  assert(hasPostgres(), HOW_TO_GET_POSTGRES);
  const server = await startPostgres();
  try {
    const runs: Record<Size, Times[]> = { 100: [], 10000: [] };
    for (let round = 0; round < rounds; round++) {
      for (const size of SIZES) {
        const times = await inScratch((folder) =>
          resultOf<Times>("sql/measure.ts", String(size), server.url, folder),
        );
        runs[size].push(times);
      }
    }
    return runs;
  } finally {
    await server.stop();
  }
}

export async function sql(isQuick: boolean): Promise<Findings> {
  const rounds = isQuick ? 1 : ROUNDS;
  const runs = await measure(rounds);
  const timeOf = (name: SubjectName, size: Size): number =>
    median(runs[size].map((times) => times[name]));

  function target(name: SubjectName, size: Size, limit: number, other: SubjectName): Target {
    const ratio = median(runs[size].map((times) => times[name] / times[other]));
    return atMost(`${name}, at ${figure(size)} leaves`, limit, `“${other}”`, ratio);
  }

  return {
    table: table(
      [`µs for a write, ${rounds} runs`, ...SIZES.map((size) => `${figure(size)} leaves`)],
      NAMES.map((name) => [name, ...SIZES.map((size) => figure(timeOf(name, size)))]),
    ),
    targets: SIZES.flatMap((size) => [
      target("Saved to Postgres", size, 1.5, "By hand with pg"),
      target("Heard from Postgres", size, HIGHEST_UNTIL_HEARD[size], "Saved to Postgres"),
    ]),
  };
}
