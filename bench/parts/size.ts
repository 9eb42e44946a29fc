import { bundleSize, defineConfigSize } from "../../scripts/bundle-size.ts";
import { type Findings, kilobytes, type Target, table } from "../report.ts";
import { executedSize } from "../size/executed.ts";

/** In bytes: the present step, and the goal. */
const LIMITS = { "valiconf/core": [9000, 4000], valiconf: [14_000, 7000] };

const PEERS = {
  Zustand: 'export { createStore } from "zustand/vanilla";',
  Valtio: 'export { proxy, snapshot, subscribe } from "valtio/vanilla";',
  "Legend-State": 'export { observable } from "@legendapp/state";',
  convict: 'export { default } from "convict";',
  conf: 'export { default } from "conf";',
};

export async function size(): Promise<Findings> {
  const rows = [
    ...["valiconf", "valiconf/core", "valiconf/zod", "valiconf/valibot", "valiconf/arktype"].map(
      (entry) => [`\`defineConfig\` from \`${entry}\``, kilobytes(defineConfigSize(entry))],
    ),
    ...Object.entries(PEERS).map(([name, source]) => [
      name,
      kilobytes(bundleSize(source, "bench")),
    ]),
  ];
  const targets: Target[] = [];
  for (const [entry, limits] of Object.entries(LIMITS)) {
    const bytes = defineConfigSize(entry);
    const floor = `${kilobytes(await executedSize(entry))} in the functions that one small program calls`;
    for (const limit of limits) {
      targets.push({
        work: `\`defineConfig\` from \`${entry}\``,
        goal: `≤ ${limit / 1000} kB`,
        result: kilobytes(bytes),
        isMet: bytes <= limit,
        floor,
      });
    }
  }
  return { table: table(["Bundle", "Minified and gzipped"], rows), targets };
}
