import { type Container, isContainer, type Keys } from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { type Document, failTooDeep, failTwice, type Parsed } from "./document.ts";
import { checkMemory, type ParserCost } from "./memory.ts";

/** A number whose spelling may have to be kept counts as three values. */
const COST: ParserCost = {
  perValue: 0,
  perCharacter: 4,
  marks: /[,[{]|\d(?=[.eE][-+\d]{1,30}\s*[,\]}])|[.eE][-+\d]{1,30}(?=\s*[,\]}])/g,
};

// These run only on text that `JSON.parse` has accepted. The lazy match keeps a long string with
// many escapes off the stack.
const STRING = /"[^"\\]*"|".*?(?<!\\)(?:\\\\)*"/gs;
const TOKEN = /("[^"\\]*"|".*?(?<!\\)(?:\\\\)*")(\s*:)?|[-\w][\w.+-]*|[[\]{}]/gs;
/** A short integer always prints as it was spelt. */
const UNUSUAL_NUMBER = /-?\d+[.e][\d.e+-]*|-?\d{16,}|-0/gi;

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
  const skeleton = text.replace(STRING, "");
  // Outside strings each colon follows a key, and `JSON.parse` keeps one of two equal keys.
  const isSound = countKeys(data, document.maxDepth) === countColons(skeleton);
  if (!isSound) findOffsets(document, () => {});
  const texts: TextValue[] = [];
  const numbers = skeleton.match(UNUSUAL_NUMBER) ?? [];
  if (numbers.some((spelling) => exactNumber(spelling) !== undefined)) {
    restoreSpellings(data, JSON.parse(text.replace(TOKEN, quoteIfInexact)), [], texts);
  }
  return { data, texts, offsets: (found) => findOffsets(document, found) };
}

/** The value of a number that does not print as it was spelt, such as `1.10` or one past 2^53. */
export function exactNumber(spelling: string): number | bigint | undefined {
  const number = Number(spelling);
  if (/^(-?\d+|0x[\da-f]+)$/i.test(spelling) && !Number.isSafeInteger(number))
    return BigInt(spelling);
  return Number.isNaN(number) || String(number) === spelling ? undefined : number;
}

/** `NaN` if the value is nested too deeply. */
function countKeys(value: unknown, levelsLeft: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (levelsLeft <= 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) count += countKeys(item, levelsLeft - 1);
    return count;
  }
  for (const key of Object.keys(value)) {
    count += 1 + countKeys((value as Container)[key], levelsLeft - 1);
  }
  return count;
}

function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) count++;
  return count;
}

function quoteIfInexact(token: string): string {
  return /^[-\d]/.test(token) && exactNumber(token) !== undefined ? `"${token}"` : token;
}

/** `quoted` is the same data, with text in place of each number whose spelling matters. */
function restoreSpellings(data: unknown, quoted: unknown, keys: Keys, texts: TextValue[]): void {
  if (!isContainer(data)) return;
  for (const key of Object.keys(data)) {
    const text = (quoted as Container)[key];
    if (text === data[key]) continue;
    const path = [...keys, Array.isArray(data) ? Number(key) : key];
    if (typeof text === "string") {
      data[key] = exactNumber(text);
      texts.push({ path, text, parsed: data[key] });
    } else restoreSpellings(data[key], text, path, texts);
  }
}

/** Tells where each value stands. Refuses a key that is set twice, and nesting that is too deep. */
function findOffsets(document: Document, found: (keys: Keys, offset: number) => void): void {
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
      found(keys, opens && !isItem ? keyStart : index);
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
