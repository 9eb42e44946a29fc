import { do_not_optimize, measure } from "mitata";

/** The median nanoseconds of one call, once the engine has had time to optimise it. */
export async function nanosecondsOf(once: () => unknown): Promise<number> {
  const step = (): void => do_not_optimize(once());

  // Past the first visit to every path, or for half a second where that would take too long.
  const start = performance.now();
  for (let count = 0; count < 30_000 && performance.now() - start < 500; count++) step();
  return (await measure(step, { min_cpu_time: 150e6, min_samples: 8 })).p50;
}
