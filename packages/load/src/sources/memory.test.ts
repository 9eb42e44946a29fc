import { getHeapStatistics } from "node:v8";
import { expect, test } from "vitest";
import { documentOf, failAt } from "./document.ts";
import { checkMemory } from "./memory.ts";

const cost = { perValue: getHeapStatistics().heap_size_limit / 100, perCharacter: 1, marks: /,/g };
const check = (text) => checkMemory(documentOf(text, 100, failAt({ source: "test" })), cost);

test("text that might fill half of the heap is refused, with a size that would do", () => {
  expect(() => check("a,".repeat(40))).not.toThrow();
  expect(() => check("a,".repeat(60))).toThrow(/--max-old-space-size=\d+/);
});
