import type { Keys } from "@valiconf/core/loader";
import { type Document, failTooDeep } from "./document.ts";
import { nodeProcess } from "./process.ts";

/** The bytes of heap that a parser holds at its peak. */
export interface ParserCost {
  perValue: number;
  perCharacter: number;
  /** A global pattern that matches at least once for each value. It may match in strings too. */
  marks: RegExp;
}

/** What follows any parser: the data, its layer, the schema's output and the index of positions. */
const LOADING_PER_VALUE = 500;
const OPENS_LEVEL = /\[|\{(?:"\w{1,64}":)?|- |\b\w{1,64}\./g;
const TOO_LARGE = "it is too large for the memory that Node may use: raise that with";
const MEBIBYTE = 2 ** 20;

/**
 * Refuses text that might not fit in the heap, as running out aborts the process and cannot be
 * caught. Call it before parsing. It goes by the heap's limit, and not by what is free just now, so
 * that a file which loads once loads every time.
 */
export function checkMemory(document: Document, cost: ParserCost): void {
  const { text, fail } = document;
  const perValue = cost.perValue + LOADING_PER_VALUE;
  if (text.length * (cost.perCharacter + perValue) < 16 * MEBIBYTE) return;
  const marks = new RegExp(cost.marks);
  let values = 1;
  while (marks.test(text)) values++;
  // Half of the heap is left to the program.
  const needed = 2 * (text.length * cost.perCharacter + values * perValue);
  if (needed <= heapLimit()) return;
  refuseRunawayNesting(document);
  const option = `--max-old-space-size=${Math.ceil(needed / MEBIBYTE)}`;
  fail(`${TOO_LARGE} ${option}`);
}

/**
 * For values that cost more than their text shows: a YAML alias copies many, and each value under an
 * INI section holds the section's name. Call the result with the path of every value.
 */
export function createMemoryMeter({ fail }: Document): (keys: Keys) => void {
  let used = 0;
  let allowed: number | undefined;
  return (keys) => {
    used += LOADING_PER_VALUE;
    for (const key of keys) used += 24 + 2 * String(key).length;
    if (used < 8 * MEBIBYTE) return;
    allowed ??= heapLimit() / 2;
    if (used > allowed) fail(`${TOO_LARGE} --max-old-space-size`);
  };
}

/** More memory would not help text such as `[[[[…` or `a.a.a.…`, so it gets its own error. */
function refuseRunawayNesting(document: Document): void {
  let depth = 0;
  let end = 0;
  for (const { 0: level, index } of document.text.matchAll(OPENS_LEVEL)) {
    depth = index === end ? depth + 1 : 1;
    end = index + level.length;
    if (depth > document.maxDepth) failTooDeep(document, index);
  }
}

function heapLimit(): number {
  const { getBuiltinModule, versions } = nodeProcess();
  // Bun has no such limit, and makes one up.
  if (versions?.bun) return Infinity;
  try {
    return getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit || Infinity;
  } catch {
    // Edge runtimes lack the module, or have one that only throws.
    return Infinity;
  }
}
