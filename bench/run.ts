import { do_not_optimize, measure } from "mitata";
import { z } from "zod";
import { defineConfig } from "../dist/auto.js";

const leaf = z.number().int().min(0);
const keyed = <T>(count: number, prefix: string, make: () => T): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make()]));

/** Warmed first, or mitata would time single calls and count its own clock. */
async function time(work: () => unknown): Promise<number> {
  for (let count = 0; count < 1000; count++) work();
  return (await measure(work)).p50;
}

async function timeWrite(width: number): Promise<number> {
  const schema = z.object(keyed(width, "g", () => z.object(keyed(width, "k", () => leaf))));
  const initial = keyed(width, "g", () => keyed(width, "k", () => 0));
  const config = defineConfig(schema, { initial });
  let next = 0;
  return time(() => config.g3?.k3?.set(++next));
}

let next = 0;
const bare = await time(() => do_not_optimize(leaf.safeParse(++next)));
const [small, large] = [await timeWrite(10), await timeWrite(100)];
console.log(`A write at 100 leaves: ${(small / bare).toFixed(2)}× the bare Zod leaf`);
console.log(`A write at 10,000 leaves: ${(large / small).toFixed(2)}× one at 100`);
console.log({ bare, small, large });
