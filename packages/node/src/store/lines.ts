import fs from "node:fs";

export const NEWLINE = 10;
const CHUNK = 8192;

export interface Line {
  text: string;
  /** Offsets in bytes, without the line end. */
  start: number;
  end: number;
}

/** The lines that are not blank, last first. It reads no further back than it is asked to. */
export function* linesFromEnd(descriptor: number): Generator<Line> {
  let end = fs.fstatSync(descriptor).size;
  let length = CHUNK;
  while (end > 0) {
    const from = Math.max(0, end - length);
    const bytes = readRange(descriptor, from, end);
    while (end > from) {
      const start = from + bytes.lastIndexOf(NEWLINE, end - from - 1) + 1;
      if (start === from && from > 0) break;
      const text = bytes.toString("utf8", start - from, end - from);
      if (text.trim()) yield { text, start, end };
      end = start - 1;
    }
    const isLineLonger = end === from + length;
    if (isLineLonger) length *= 2;
  }
}

export function readRange(descriptor: number, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
}
