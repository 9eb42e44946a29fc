import { WRITES, type WriteName } from "../micro/writes.ts";
import { atMost, type Findings, table, withSpread } from "../report.ts";
import { median } from "../samples.ts";
import { roundsInTurns } from "../turns.ts";

const ROUNDS = 3;
const NAMES = Object.keys(WRITES) as WriteName[];

export async function writes(): Promise<Findings> {
  const samples = await roundsInTurns(ROUNDS, "micro/measure-write.ts", NAMES);
  const ns = (name: WriteName): number => median(samples[name]);
  const target = (name: WriteName, limit: number, of: string, baseline: number) =>
    atMost(name, limit, of, ns(name) / baseline);
  const valtio = ns("Valtio: one write");

  return {
    table: table(
      ["At 100 leaves, on Zod", `Nanoseconds, median of ${ROUNDS}`],
      NAMES.map((name) => [name, withSpread(samples[name])]),
    ),
    targets: [
      target("One leaf, with onEvent", 1, "Valtio's write", valtio),
      target("A batch of two leaves", 1, "two of Valtio's writes", ns("Valtio: two writes")),
      target(
        "An array of three",
        2,
        "Valtio's write plus the bare array",
        valtio + ns("Bare Zod: the array"),
      ),
      target(
        "One leaf of a refined object",
        3,
        "the bare object",
        ns("Bare Zod: the refined object"),
      ),
      target(
        "One leaf, with check",
        0.33,
        "Valtio's write and snapshot",
        ns("Valtio: a write and a snapshot"),
      ),
      target("One leaf", 1.4, "the bare leaf", ns("Bare Zod: the leaf")),
    ],
  };
}
