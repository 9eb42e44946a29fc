import { ConfigLoadError, type Origin } from "@valiconf/core";
import { formatPath, type Keys, pathId } from "@valiconf/core/loader";
import type { Place, TextValue } from "../source.ts";

export type Position = Pick<Place, "line" | "column">;

/** Throws a `ConfigLoadError`. `reason` must not quote the text, which may hold secrets. */
export type Fail = (reason: string, at?: Position) => never;

/** Text to be parsed. */
export interface Document {
  text: string;
  maxDepth: number;
  fail: Fail;
  position(offset: number): Position;
}

export interface Parsed {
  data: unknown;
  /** Values whose spelling matters: `1.10`, `no`, a date. */
  texts: TextValue[];
  /** Calls back with the offset of every value. Only run when a position is asked for. */
  offsets?(found: (keys: Keys, offset: number) => void): void;
}

export function failAt(origin: Origin): Fail {
  return (reason, at) => {
    // A parser's own error quotes the lines around the fault, so only its reason is kept.
    throw new ConfigLoadError(reason, { ...origin, ...at }, at && new SyntaxError(reason));
  };
}

/** The `fail` of a text, if there is a `doubt` about it. */
export function refusal(doubt: string | undefined, origin: Origin): (() => never) | undefined {
  return doubt ? () => failAt(origin)(doubt) : undefined;
}

export function documentOf(text: string, maxDepth: number, fail: Fail): Document {
  let starts: number[] | undefined;
  const position = (offset: number): Position => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
  const failWithHint: Fail = (reason, at) => {
    const line = (at?.line && text.split(/\r\n?|\n/, at.line).at(-1)) || "";
    const hint = /[\u00A0\u200B]/.test(line)
      ? "an invisible or no-break space"
      : /[\u2018\u2019\u201C\u201D]/.test(line) && "curly quotes";
    return fail(hint ? `${reason} (the line has ${hint})` : reason, at);
  };
  return { text, maxDepth, fail: failWithHint, position };
}

/** Finds the position of a value, or of the nearest ancestor that has one. */
export function locator(document: Document, parsed: Parsed): (keys: Keys) => Position {
  let index: Map<string, number> | undefined;
  return (keys) => {
    if (!index) {
      const offsets = new Map<string, number>();
      parsed.offsets?.((path, offset) => offsets.set(pathId(path), offset));
      index = offsets;
    }
    for (let depth = keys.length; depth > 0; depth--) {
      const offset = index.get(pathId(keys.slice(0, depth)));
      if (offset !== undefined) return document.position(offset);
    }
    return {};
  };
}

export function failTwice(document: Document, keys: Keys, first: number, second: number): never {
  const [earlier, later] = [document.position(first), document.position(second)];
  const reason = `${formatPath(keys)} is set twice, on line ${earlier.line} and line ${later.line}`;
  return document.fail(reason, later);
}

export function failTooDeep(document: Document, offset: number): never {
  const reason = `it is nested more than ${document.maxDepth} levels deep (the maxDepth option)`;
  return document.fail(reason, document.position(offset));
}

export function tooLarge(maxBytes: number): string {
  return `it is larger than ${maxBytes} bytes (the maxBytes option)`;
}
