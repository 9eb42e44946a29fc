// Prints the median microseconds of the first writes of one kind.
import type { Size } from "../grid.ts";
import { median } from "../samples.ts";
import { KINDS, type Kind, type KindName } from "./kinds.ts";

const FEWEST_WRITES = 5;
const MOST_WRITES = 1000;
const MOST_MILLISECONDS = 300;

const [name, size, stores] = process.argv.slice(2);
const kind: Kind = KINDS[name as KindName];
const write = await kind(Number(size) as Size, JSON.parse(stores));

const deadline = performance.now() + MOST_MILLISECONDS;
const times: number[] = [];
while (times.length < MOST_WRITES) {
  const start = performance.now();
  if (start > deadline && times.length >= FEWEST_WRITES) break;
  const result = write(times.length + 1);
  if (result instanceof Promise) await result;
  times.push((performance.now() - start) * 1000);
}

// A connection to etcd would keep the process alive.
process.stdout.write(`${median(times)}\n`, () => process.exit());
