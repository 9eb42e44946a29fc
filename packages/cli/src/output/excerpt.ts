import { readFileSync } from "node:fs";
import type { Origin } from "@valiconf/core";
import { MASK } from "@valiconf/core/loader";
import { decode, failAt } from "@valiconf/load";
import { paint, printable, type Stream } from "./terminal.ts";

/** How much of a line is safe to show. */
export type Exposure =
  /** There are no secrets. */
  | "all"
  /** Other values on the line may be secret. */
  | "value"
  /** The value itself is secret. */
  | "key"
  /** The file did not parse, so any value may be secret. */
  | "shape";

const WIDTH = 100;

/** The line at an origin with a caret under its column, or nothing if it cannot be had. */
export function excerpt(origin: Origin | undefined, exposure: Exposure, stream: Stream): string[] {
  const line = origin && lineOf(origin);
  if (line === undefined) return [];
  const at = (origin?.column ?? line.search(/\S|$/) + 1) - 1;
  let [before, rest] = hide(line.slice(0, at), line.slice(at), exposure);
  if (before.length > WIDTH / 2) before = `…${before.slice(-WIDTH / 2)}`;
  if (rest.length > WIDTH) rest = `${rest.slice(0, WIDTH)}…`;
  const gutter = (label: string): string => paint("dim", `${label.padStart(6)} | `, stream);
  const caret = before.replace(/[^\t]/gu, " ") + paint("red", "^", stream);
  return [gutter(String(origin?.line)) + printable(before + rest), gutter("") + caret];
}

function hide(before: string, rest: string, exposure: Exposure): [string, string] {
  if (exposure === "all") return [before, rest];
  if (exposure === "shape") {
    const key = /^\s*["']?[\w.-]+["']?\s*[:=]/.exec(before + rest)?.[0] ?? "";
    const line = key + (before + rest).slice(key.length).replace(/\S/g, "*");
    return [line.slice(0, before.length), line.slice(before.length)];
  }
  const isAlone = /^[\s-]*(export\s+)?(("[^"]*"|'[^']*'|[^\s,:={[]+)\s*[:=]\s*)?$/.test(before);
  const key = isAlone
    ? before
    : `…${/(?<=[,{]\s*)("[^"]*"|[\w.-]+)\s*[:=]\s*$/.exec(before)?.[0] ?? ""}`;
  if (exposure === "key") return [key, MASK];
  const value = /^("(\\.|[^"\\])*"|'[^']*'|[^,{}[\]#]*)/.exec(rest)?.[0] ?? "";
  return [key, /^[\s,:]*$/.test(rest.slice(value.length)) ? rest : `${value.trimEnd()} …`];
}

function lineOf(origin: Origin): string | undefined {
  const { file, line } = origin;
  try {
    if (!file || !line) return undefined;
    return decode(readFileSync(file), undefined, failAt(origin)).text.split(/\r\n?|\n/, line)[
      line - 1
    ];
  } catch {
    // It is a URL, or in an encoding of its own. The message stands without it.
    return undefined;
  }
}
