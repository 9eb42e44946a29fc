import { defineConfigSize } from "../../test/support/bundle-size.ts";
import { type Findings, kilobytes, table } from "../report.ts";

const ENTRIES = ["valiconf", "valiconf/zod", "valiconf/core"];
const BUDGETS = { valiconf: 25_000, "valiconf/core": 17_500 };

export function size(): Findings {
  const bytes = Object.fromEntries(ENTRIES.map((entry) => [entry, defineConfigSize(entry)]));
  return {
    table: table(
      ["`defineConfig` from", "Size"],
      ENTRIES.map((entry) => [`\`${entry}\``, kilobytes(bytes[entry])]),
    ),
    headline: `**Size.** \`defineConfig\` adds ${kilobytes(bytes.valiconf)} to a bundle, gzipped, or ${kilobytes(bytes["valiconf/core"])} from \`valiconf/core\`.`,
    targets: Object.entries(BUDGETS).map(([entry, budget]) => ({
      work: `\`defineConfig\` from \`${entry}\``,
      goal: `≤ ${kilobytes(budget)}`,
      result: kilobytes(bytes[entry]),
      isMet: bytes[entry] <= budget,
    })),
  };
}
