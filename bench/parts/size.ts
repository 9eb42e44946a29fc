import { bundleSize, defineConfigSize } from "../../test/support/bundle-size.ts";
import { numberFrom } from "../process.ts";
import { type Findings, kilobytes, table } from "../report.ts";

/** In bytes: the present step, and the goal. */
const LIMITS = { "valiconf/core": [9000, 4000], valiconf: [14_000, 7000] };

const PEERS = {
  Zustand: 'export { createStore } from "zustand/vanilla";',
  Valtio: 'export { proxy, snapshot, subscribe } from "valtio/vanilla";',
  "Legend-State": 'export { observable } from "@legendapp/state";',
  convict: 'export { default } from "convict";',
  conf: 'export { default } from "conf";',
};

export function size(): Findings {
  const rows = [
    ...["valiconf", "valiconf/core", "valiconf/zod", "valiconf/valibot", "valiconf/arktype"].map(
      (entry) => [`\`defineConfig\` from \`${entry}\``, kilobytes(defineConfigSize(entry))],
    ),
    ...Object.entries(PEERS).map(([name, source]) => [
      name,
      kilobytes(bundleSize(source, "bench")),
    ]),
  ];
  const targets = Object.entries(LIMITS).flatMap(([entry, limits]) => {
    const bytes = defineConfigSize(entry);
    const executed = numberFrom("size/measure.ts", entry);
    return limits.map((limit) => ({
      work: `\`defineConfig\` from \`${entry}\``,
      goal: `≤ ${limit / 1000} kB`,
      result: kilobytes(bytes),
      isMet: bytes <= limit,
      floor: `${kilobytes(executed)} in the functions that one small program calls`,
    }));
  });
  return { table: table(["Bundle", "Minified and gzipped"], rows), targets };
}
