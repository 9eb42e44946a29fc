// The one place where the real environment meets the lines of .env files.
import {
  type BuiltInContext,
  doubtOfVariable,
  fromFile,
  useOfVariable,
  type Variables,
} from "@valiconf/load";
import type { Expanded } from "./expand.ts";
import { copiesOf, type Line } from "./host-copies.ts";

/** The environment or one .env file, as `${NAME}` sees it. */
export interface Scope extends Omit<Variables, "names"> {
  has(name: string): boolean;
  read(name: string): Expanded | undefined;
}

const environment: Scope = {
  has: (name) => Object.hasOwn(process.env, name),
  read: (name) => (environment.has(name) ? { text: process.env[name] as string } : undefined),
  placeOf: (name) => ({ name }),
};

/** What `${name}` gives, which is what the key that `name` sets would get. `files` come highest first. */
export function lookUp(
  name: string,
  files: Iterable<Scope>,
  linesOf: (name: string) => Line[],
  context: BuiltInContext,
): Expanded | undefined {
  const real = valueIn(environment, name, context);
  const copies = real ? copiesOf(name, linesOf(name), context) : [];
  const copy = copies.findLast(({ text }) => text === real?.text);
  if (real && !copy && (real.text || !countsAsUnsetIfEmpty(name, context))) {
    return real.secret ? real : { ...real, doubt: doubtOfVariable(real.text, context) };
  }
  for (const file of files) {
    const value = valueIn(file, name, context);
    if (!value) continue;
    return copy?.doubt && value.text !== copy.text ? { ...value, doubt: copy.doubt } : value;
  }
  return copy && !copy.doubt ? undefined : real;
}

function valueIn(scope: Scope, name: string, context: BuiltInContext): Expanded | undefined {
  const file = `${name}_FILE`;
  const isFile = scope.has(file) && useOfVariable(file, "path", context) === "file";
  const path = isFile ? scope.read(file) : undefined;
  if (path?.doubt) return path;
  if (!path?.text) return scope.read(name);
  return { text: fromFile({ ...scope, names: [] }, file, {}, context).text(), secret: true };
}

function countsAsUnsetIfEmpty(name: string, context: BuiltInContext): boolean {
  return !!useOfVariable(name, "text", context) && !useOfVariable(name, "", context);
}
