import type { Keys } from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { type Document, failTooDeep, failTwice, type Parsed } from "./document.ts";
import { checkMemory, type ParserCost } from "./memory.ts";
import { putAt } from "./paths.ts";

/** A number whose spelling may have to be kept counts as three values. */
const COST: ParserCost = {
  perValue: 0,
  perCharacter: 4,
  marks: /[,[{]|\d(?=[.eE][-+\d]{1,30}\s*[,\]}])|[.eE][-+\d]{1,30}(?=\s*[,\]}])/g,
};

// This runs only on text that `JSON.parse` has accepted. The lazy match keeps a long string with
// many escapes off the stack.
const TOKEN = /("[^"\\]*"|".*?(?<!\\)(?:\\\\)*")(\s*:)?|[-\w][\w.+-]*|[[\]{}]/gs;

/**
 * Parses strict JSON, and hands any other text to `lenient`. It needs no parser but `JSON.parse`,
 * so that a program which reads only JSON, or none, carries and loads no library.
 */
export function parseJson(document: Document, lenient = refuse): Parsed {
  const { text } = document;
  if (!text.trim()) return { data: undefined, texts: [] };
  checkMemory(document, COST);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    return lenient(document, error);
  }
  const texts = inexactNumbers(document);
  for (const { path, parsed } of texts) putAt(data, path, parsed);
  return { data, texts, offsets: (found) => visitValues(document, found) };
}

/** The numbers whose spelling matters. */
function inexactNumbers(document: Document): (TextValue & { path: Keys })[] {
  const texts: (TextValue & { path: Keys })[] = [];
  visitValues(document, (keys, _, text) => {
    const parsed = keys.length && /^[-\d]/.test(text) ? exactNumber(text) : undefined;
    if (parsed !== undefined) texts.push({ path: [...keys], text, parsed });
  });
  return texts;
}

/** The value of a number that does not print as it was spelt, such as `1.10` or one past 2^53. */
export function exactNumber(spelling: string): number | bigint | undefined {
  const number = Number(spelling);
  if (/^(-?\d+|0x[\da-f]+)$/i.test(spelling) && !Number.isSafeInteger(number))
    return BigInt(spelling);
  return Number.isNaN(number) || String(number) === spelling ? undefined : number;
}

/** Tells where each value stands. Refuses a key that is set twice, and nesting that is too deep. */
function visitValues(
  document: Document,
  found: (keys: Keys, offset: number, token: string) => void,
): void {
  const keys: (string | number)[] = [];
  /** For each open object, where its keys stand. */
  const open: Map<string, number>[] = [];
  let keyStart = 0;
  for (const { 0: token, 1: quoted, 2: colon, index } of document.text.matchAll(TOKEN)) {
    if (token === "}" || token === "]") {
      keys.pop();
      if (token === "}") open.pop();
    } else if (colon) {
      const key: string = JSON.parse(quoted as string);
      keys[keys.length - 1] = key;
      const first = open.at(-1)?.get(key);
      if (first !== undefined) failTwice(document, keys, first, index);
      open.at(-1)?.set(key, index);
      keyStart = index;
    } else {
      const previous = keys.at(-1);
      const isItem = typeof previous === "number";
      const opens = token === "{" || token === "[";
      if (isItem) keys[keys.length - 1] = previous + 1;
      found(keys, opens && !isItem ? keyStart : index, token);
      if (!opens) continue;
      if (keys.length >= document.maxDepth) failTooDeep(document, index);
      keys.push(token === "[" ? -1 : "");
      if (token === "{") open.push(new Map());
    }
  }
}

function refuse(document: Document, error: unknown): Parsed {
  const offset = /position (\d+)/.exec(String(error))?.[1];
  return document.fail("it is not valid JSON", offset ? document.position(Number(offset)) : {});
}
