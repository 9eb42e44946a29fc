// Bun, Next, Nuxt and `node --env-file` copy .env into the environment before the program starts.
// Nothing marks such a variable, so it is known by its text: what some host makes of the line.
import { perObject } from "@valiconf/core/loader";
import { type HostCopy, permittedVariable } from "@valiconf/load";
import { isEncrypted } from "../secrets/dotenvx.ts";

/** A line of a .env file, before it is decrypted or expanded. */
export interface Line {
  name: string;
  value: string;
  expands: boolean;
}

/** What each host takes for a variable. Node takes nothing. */
const HOST_SYNTAXES = [
  /\\\$|\$(?<bare>\w+)|\$\{(?<name>\w+)(?::-(?<fallback>[^}]*))?\}/g, // Bun
  /\\\$|\$\{?(?<name>\w+)(?::-(?<fallback>[^}]*))?\}?/g, // Next
  /\\\$|\$\{(?<name>\w+)\}/g, // Nuxt
  /\\\$|\$\{(?<name>[^}]+)\}|\$(?<bare>\w*)/g, // Deno
];
/** The part of our own syntax that hosts share. */
const SHARED_SYNTAX = /(?<!\$)\$\{(?<name>\w+)(?::-(?<fallback>[^}]*))?\}/g;

const MANGLED =
  "the environment has what is left of this variable's .env line once a host, such as Bun or Next, has expanded its $, and that wins: set the variable itself, or do without the $";
const HIDES_EDIT =
  "its .env line has changed, but the environment has the old value, which wins: if the host copied it from .env, start the program again";

/** The variables that have matched a line, as a copy stays when its line is edited. */
const matchedIn = /* @__PURE__ */ perObject(
  (_: object) => new Map<string, { text: string; isReplaced: boolean; top?: string }>(),
);

/**
 * What to make of the variable `name=text`. `lines` are those of that name, highest first. `asker`
 * stands for the files that they come from, from one load to the next.
 */
export function hostCopyOf(
  name: string,
  text: string,
  lines: readonly Line[],
  asker: object,
): HostCopy {
  const matched = matchedIn(asker);
  const top = lines[0]?.value;
  const line = lines.find((each) => isCopyOf(each, text));
  if (line && matched.get(name)?.text !== text) {
    matched.set(name, { text, isReplaced: isUnfinished(line, text), top });
  }
  const first = matched.get(name);
  if (first?.text !== text) return {};
  if (first.isReplaced) return { isReplaced: true };
  if (!line || (first.top !== top && line !== lines[0])) return { warning: HIDES_EDIT };
  const ours = line.expands ? expandAs(SHARED_SYNTAX, line) : line.value;
  return ours === text ? {} : { warning: MANGLED };
}

/** The variables that have matched a line so far, each with its text. */
export function matchedVariables(asker: object): [name: string, text: string][] {
  return Array.from(matchedIn(asker), ([name, { text }]) => [name, text]);
}

function isCopyOf(line: Line, text: string): boolean {
  return line.value === text || HOST_SYNTAXES.some((syntax) => expandAs(syntax, line) === text);
}

/** Nobody sets a variable to a line's ciphertext, or to the remains of its `${…}`. */
function isUnfinished({ value, expands }: Line, text: string): boolean {
  return isEncrypted(value) || (expands && value.includes("${") && /encrypted:|\}/.test(text));
}

function expandAs(syntax: RegExp, line: Line): string {
  return line.value.replace(syntax, (found, ...rest) => {
    const { bare, name = bare, fallback = "" } = rest.at(-1);
    if (found === "\\$") return "$";
    // A host copies a line only if its own variable is unset.
    return (name !== line.name && permittedVariable(name)) || fallback;
  });
}
