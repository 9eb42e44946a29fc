import { type Container, valueAt } from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { type Document, failTwice, type Parsed } from "./document.ts";
import { checkMemory } from "./memory.ts";
import { scanJson, skipBlank } from "./scan-json.ts";

/** Parses JSON, handing whatever `JSON.parse` refuses to `lenient`. */
export function parseJson(document: Document, lenient = refuse): Parsed {
  const { text } = document;
  if (skipBlank(text, 0) === text.length) return { data: undefined, texts: [] };

  checkMemory(document, { perValue: 0, perCharacter: 4, marks: /[,[{]/g });
  // The scan comes first, as it refuses deep nesting before a parser builds it.
  const texts: TextValue[] = [];
  const siblings: (Map<string | number, number> | undefined)[] = [];
  let twice: (() => never) | undefined;
  scanJson(document, (keys, { keyStart, start, end }) => {
    const key = keys.at(-1);
    siblings[keys.length + 1] = undefined;
    if (typeof key === "string") {
      const seen = siblings[keys.length] ?? new Map<string | number, number>();
      const first = seen.get(key);
      if (first !== undefined && !twice) {
        const path = [...keys];
        twice = () => failTwice(document, path, first, keyStart);
      }
      siblings[keys.length] = seen.set(key, keyStart);
    }
    if (key === undefined || !/[-+.\d]/.test(text[start] as string)) return;
    const spelling = text.slice(start, end);
    const parsed = exactNumber(spelling);
    if (parsed !== undefined) texts.push({ path: [...keys], text: spelling, parsed });
  });

  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    data = lenient(document, error);
  }
  twice?.();
  for (const { path = [], parsed } of texts) {
    if (typeof parsed === "bigint")
      (valueAt(data, path.slice(0, -1)) as Container)[path.at(-1) as string] = parsed;
  }
  return {
    data,
    texts,
    offsets: (found) =>
      scanJson(document, (keys, span) =>
        found(keys, /[{[]/.test(text[span.start] as string) ? span.keyStart : span.start),
      ),
  };
}

/** The value of a number that does not print as it was spelt, such as `1.10` or one past 2^53. */
export function exactNumber(spelling: string): number | bigint | undefined {
  const number = Number(spelling);
  if (/^(-?\d+|0x[\da-f]+)$/i.test(spelling) && !Number.isSafeInteger(number))
    return BigInt(spelling);
  return Number.isNaN(number) || String(number) === spelling ? undefined : number;
}

function refuse(document: Document, error: unknown): unknown {
  const offset = /position (\d+)/.exec(String(error))?.[1];
  return document.fail("it is not valid JSON", offset ? document.position(Number(offset)) : {});
}
