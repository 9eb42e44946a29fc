import { readFileSync } from "node:fs";
import type { Origin, Shape } from "@valiconf/core";
import {
  createSecrets,
  holdsSecrets,
  isSecretName,
  MASK,
  mask,
  type Secrets,
} from "@valiconf/core/loader";
import { failAt, knownPaths } from "@valiconf/load";
import { decodeFile } from "@valiconf/node/editing";
import { paint, printable, type Stream } from "./terminal.ts";

/** How much of a line is safe to show, if it may have a secret. */
export type Exposure =
  /** Other values on the line may be secret. */
  | "value"
  /** The value itself is secret. */
  | "key"
  /** Any text on the line may be secret, as when the file did not parse. */
  | "shape";

const WIDTH = 100;

/** The line at an origin with a caret under its column, or nothing if it cannot be had. */
export function excerpt(
  origin: Origin | undefined,
  exposure: Exposure,
  secrets: Secrets | undefined,
  stream: Stream,
): string[] {
  const line = origin && lineOf(origin);
  if (line === undefined) return [];
  const at = (origin?.column ?? line.search(/\S|$/) + 1) - 1;
  let [before, rest] = [line.slice(0, at), line.slice(at)];
  if (exposure === "key" || mayHaveSecret(line, secrets)) {
    [before, rest] = hide(before, rest, exposure, secrets?.shape);
  }
  if (before.length > WIDTH / 2) before = `…${before.slice(-WIDTH / 2)}`;
  if (rest.length > WIDTH) rest = `${rest.slice(0, WIDTH)}…`;
  const gutter = (label: string): string => paint("dim", `${label.padStart(6)} | `, stream);
  const caret = before.replace(/[^\t]/gu, " ") + paint("red", "^", stream);
  return [gutter(String(origin?.line)) + printable(before + rest), gutter("") + caret];
}

/** A schema with no secrets may still meet one: in a record, under an unknown key or in a URL. */
function mayHaveSecret(line: string, secrets: Secrets | undefined): boolean {
  if (secrets?.isRevealed) return false;
  if (secrets && holdsSecrets(secrets)) return true;
  return (
    line.split(/[^\w.-]+/).some(isSecretName) || mask(createSecrets([], undefined), line) !== line
  );
}

function hide(
  before: string,
  rest: string,
  exposure: Exposure,
  shape: Shape | undefined,
): [string, string] {
  if (exposure === "shape") {
    const [start = "", name = ""] = /^\s*["']?([\w.-]+)["']?\s*[:=]/.exec(before + rest) ?? [];
    const key = isDeclared(name, shape) ? start : "";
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

/** A line of a secret can look like a key, so only one that the schema has is shown. */
function isDeclared(name: string, shape: Shape | undefined): boolean {
  const fold = (text: unknown): string => String(text).toLowerCase().replace(/[_-]/g, "");
  const words = name.split(/[_.]/);
  const endings = words.map((_, from) => fold(words.slice(from).join("")));
  const paths = shape ? knownPaths(shape, undefined) : [];
  return paths.some((keys) => endings.includes(fold(keys.at(-1))));
}

function lineOf(origin: Origin): string | undefined {
  const { file, line } = origin;
  try {
    if (!file || !line) return undefined;
    const { text } = decodeFile(readFileSync(file), undefined, failAt(origin));
    return text.split(/\r\n?|\n/, line)[line - 1];
  } catch {
    // It is a URL, or in an encoding of its own. The message stands without it.
    return undefined;
  }
}
