import type { Place, SourceContext, TextValue, VariableOptions } from "../source.ts";
import { failAt, refusal } from "./document.ts";
import { readSecret } from "./secret-file.ts";
import { serviceLinks } from "./service-links.ts";
import { isSystemVariable, namedPaths, prefixOf } from "./variable-names.ts";

/** The environment, or a .env file. */
export interface Variables {
  names: readonly string[];
  read(name: string): TextValue | undefined;
  placeOf(name: string): Place;
  /** Where a path that a `…_FILE` gives leads, if it does not start at the working directory. */
  locate?(path: string): string;
  /** Other programs set variables in it too. */
  isEnvironment?: boolean;
  /** As on Windows. */
  ignoresCase?: boolean;
}

export function variableTexts(
  variables: Variables,
  options: VariableOptions,
  context: SourceContext,
): TextValue[] {
  const isSet = (name: string): boolean => hasValue(variables, name, options);
  const named = namedPaths(options.names);
  const given = new Set(named.flatMap(({ names }) => names));
  const texts = options.only ? [] : matchedByName(variables, options, context, [...given]);
  // A variable that has a path of its own is not another's file.
  const hasFile = (name: string): boolean => !given.has(`${name}_FILE`) && isSet(`${name}_FILE`);
  for (const { path, names, format } of named) {
    // The last text for a path wins. All are given, as the first may prove to be a host's copy.
    for (const name of names.toReversed()) {
      const found: TextValue[] = [];
      if (isSet(name)) found.push(direct(variables, name));
      if (hasFile(name)) found.push(fromFile(variables, `${name}_FILE`, context));
      for (const text of found) texts.push({ ...(format ? inFormat(text, format) : text), path });
    }
  }
  return texts;
}

/** node-config's `__format`. JSON covers three of them. */
function inFormat(variable: TextValue, format: unknown): TextValue {
  if (!/^(json|number|boolean)$/.test(String(format))) {
    const doubt = `__format "${format}" is not followed: write a list or an object as JSON, and take __format out`;
    return { ...variable, fail: refusal(doubt, { source: "env", ...variable.origin }) };
  }
  try {
    const parsed: unknown = JSON.parse(variable.text as string);
    return typeof parsed === "string"
      ? { ...variable, text: parsed, raw: variable.text }
      : { ...variable, parsed };
  } catch {
    // The schema's type converts it, or tells what is wrong.
    return variable;
  }
}

function matchedByName(
  variables: Variables,
  options: VariableOptions,
  context: SourceContext,
  given: string[],
): TextValue[] {
  const prefix = prefixOf(options);
  const fold = (name: string): string => (variables.ignoresCase ? name.toUpperCase() : name);
  const reserved = new Set(given.flatMap((name) => [name, `${name}_FILE`]).map(fold));
  const links = serviceLinks(variables.names, (name) => variables.read(name)?.text);
  // A key that is spelt `HOME` asks for that variable.
  const isAmbient = (name: string): boolean =>
    isSystemVariable(fold(name), options) && !context.declares(fold(name));
  const isWanted = (name: string): boolean =>
    fold(name).startsWith(fold(prefix)) &&
    !reserved.has(fold(name)) &&
    hasValue(variables, name, options) &&
    !(variables.isEnvironment && isAmbient(name)) &&
    !links.has(name);
  return variables.names
    .filter(isWanted)
    .sort()
    .map((name): TextValue => {
      const rest = name.slice(prefix.length).replace(/^_/, prefix ? "" : "_");
      const optional = !prefix;
      const stem = /^(.+?)_+FILE$/.exec(fold(rest))?.[1];
      const otherwise = stem
        ? { ...fromFile(variables, name, context), name: stem.split("__"), optional }
        : undefined;
      return { ...direct(variables, name), name: rest.split("__"), optional, otherwise };
    });
}

function hasValue(variables: Variables, name: string, { keepEmpty }: VariableOptions): boolean {
  const variable = variables.read(name);
  return !!variable && !!(keepEmpty || variable.text || variable.fail);
}

function direct(variables: Variables, name: string): TextValue {
  return { text: "", ...variables.read(name), origin: variables.placeOf(name) };
}

/** For a name that ends in `_FILE`. */
export function fromFile(
  variables: Variables,
  name: string,
  context: SourceContext,
): TextValue & { text(): string } {
  const { text: path, parsed: _, ...variable } = direct(variables, name);
  const text = (): string => {
    if (variable.fail) return String(path);
    const fail = failAt({ source: "env", ...variable.origin });
    if (typeof path !== "string") return fail("expected the path of a file");
    try {
      return readSecret(variables.locate?.(path) ?? path, context, fail);
    } catch (error) {
      if (!variable.secret) throw error;
      return fail("cannot read the file that it names, whose path is a secret");
    }
  };
  return { ...variable, text, raw: path, secret: true };
}
