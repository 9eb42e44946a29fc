// The one place where the real environment meets the lines of .env files.
import {
  doubtOfVariable,
  fromFile,
  type SourceContext,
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
  context: SourceContext,
): Expanded | undefined {
  const variable = environment.read(name);
  const copies = variable ? copiesOf(name, linesOf(name), context) : [];
  const copy = copies.findLast(({ text }) => text === variable?.text);
  const real = valueIn(environment, name, copy ? undefined : variable, context);
  if (real && (real.text || !countsAsUnsetIfEmpty(name, context))) {
    return real.secret ? real : { doubt: doubtOfVariable(real.text, context), ...real };
  }
  for (const file of files) {
    const value = valueIn(file, name, file.read(name), context);
    if (!value) continue;
    return copy?.doubt && value.text !== copy.text ? { ...value, doubt: copy.doubt } : value;
  }
  return copy?.doubt ? variable : real;
}

/** The text of the file that `NAME_FILE` names, if a source reads that variable so, or else `plain`. */
function valueIn(
  scope: Scope,
  name: string,
  plain: Expanded | undefined,
  context: SourceContext,
): Expanded | undefined {
  const file = `${name}_FILE`;
  const isFile = scope.has(file) && useOfVariable(file, "path", context) === "file";
  const path = isFile ? scope.read(file) : undefined;
  if (path?.doubt) return path;
  if (!path?.text) return plain;
  if (plain?.text) return { ...plain, doubt: `${file} is set too: keep only one of them` };
  return { text: fromFile({ ...scope, names: [] }, file, context).text(), secret: true };
}

function countsAsUnsetIfEmpty(name: string, context: SourceContext): boolean {
  return !!useOfVariable(name, "text", context) && !useOfVariable(name, "", context);
}
