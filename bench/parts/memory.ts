import { LIBRARIES } from "../micro/schemas.ts";
import { numberFrom } from "../process.ts";
import type { Findings } from "../report.ts";

export function memory(): Findings {
  const targets = LIBRARIES.map((library) => {
    const bytes = numberFrom("micro/heap.ts", library);
    return {
      work: `Heap for an untouched leaf, ${library}`,
      goal: "≤ 300 bytes",
      result: `${bytes.toFixed(0)} bytes`,
      isMet: bytes <= 300,
    };
  });
  return { table: "", targets };
}
