import { bundleSize, defineConfigSize } from "../../scripts/bundle-size.ts";
import { type Findings, table } from "../report.ts";

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

const PEERS = {
  Zustand: 'export { createStore } from "zustand/vanilla";',
  Valtio: 'export { proxy, snapshot, subscribe } from "valtio/vanilla";',
  "Legend-State": 'export { observable } from "@legendapp/state";',
  convict: 'export { default } from "convict";',
  conf: 'export { default } from "conf";',
};

export function size(): Findings {
  const rows = [
    ...["valiconf/zod", "valiconf/valibot", "valiconf/arktype"].map((entry) => [
      `\`defineConfig\` from \`${entry}\``,
      kB(defineConfigSize(entry)),
    ]),
    ...Object.entries(PEERS).map(([name, source]) => [name, kB(bundleSize(source, "bench"))]),
  ];
  const targets = Object.entries({ "valiconf/core": 4000, valiconf: 7000 }).map(
    ([entry, limit]) => {
      const bytes = defineConfigSize(entry);
      return {
        work: `\`defineConfig\` from \`${entry}\``,
        goal: `≤ ${limit / 1000} kB`,
        result: kB(bytes),
        isMet: bytes <= limit,
      };
    },
  );
  return { table: table(["Bundle", "Minified and gzipped"], rows), targets };
}
