import { z } from "zod";

export const OPTIONS = { interval: 100, timeout: 3000, history: 1_000_000 };

/** Each write adds one to `n` and to its writer's count, and moves one end of the range. */
export const schema = z.object({
  n: z.number().default(0),
  counts: z.record(z.string(), z.number()).default({}),
  lo: z.number().default(0),
  hi: z.number().default(10),
});

export const check = ({ lo, hi }) => (lo < hi ? undefined : "lo must be below hi");

export function randomBelow(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
