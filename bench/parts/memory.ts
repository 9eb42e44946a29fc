import { LIBRARIES } from "../micro/schemas.ts";
import { numberFrom } from "../process.ts";
import { type Findings, figure, table } from "../report.ts";
import { inRounds, median } from "../samples.ts";

const ROUNDS = 3;

export function memory(): Findings {
  const samples = inRounds(ROUNDS, LIBRARIES, (library) => numberFrom("micro/heap.ts", library));
  return {
    table: table(
      ["At 10,000 leaves", `Bytes for a leaf, median of ${ROUNDS}`],
      LIBRARIES.map((library) => [library, figure(median(samples[library]))]),
    ),
    targets: LIBRARIES.map((library) => {
      const bytes = median(samples[library]);
      return {
        work: `Heap for an untouched leaf, ${library}`,
        goal: "≤ 300 bytes",
        result: `${figure(bytes)} bytes`,
        isMet: bytes <= 300,
      };
    }),
  };
}
