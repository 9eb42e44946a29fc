// Prints each subject's median microseconds for a write. The subjects take short turns, as the speed
// of a machine and of its disk can change from one second to the next.
import type { Size } from "../grid.ts";
import { median } from "../samples.ts";
import { now, SUBJECTS, type Write } from "./subjects.ts";

const TURNS: Record<Size, number> = { 100: 40, 10000: 10 };
const WRITES_IN_A_TURN = 5;

const [leaves, url, folder] = process.argv.slice(2);
const size = Number(leaves) as Size;

const subjects: { name: string; write: Write; times: number[] }[] = [];
for (const [name, prepare] of Object.entries(SUBJECTS)) {
  subjects.push({ name, write: await prepare(size, { url, folder }), times: [] });
}

for (let turn = 0; turn < TURNS[size]; turn++) {
  for (const { write, times } of subjects) {
    for (let count = 0; count < WRITES_IN_A_TURN; count++) {
      const start = now();
      const end = await write(times.length + 1);
      times.push(Number(end - start) / 1000);
    }
  }
}

const medians = Object.fromEntries(subjects.map(({ name, times }) => [name, median(times)]));
// The connections would keep the process alive.
process.stdout.write(`${JSON.stringify(medians)}\n`, () => process.exit());
