import { isContainer } from "@valiconf/core/loader";
import { failAt } from "../documents/document.ts";
import type { Place, SourceContext, TextValue } from "../source.ts";
import { readSecret } from "./secret-file.ts";
import { isLinkAddress, isServiceVariable } from "./service-links.ts";
import { namedPaths, prefixOf, type VariableOptions } from "./variable-names.ts";

/** The environment, or a .env file. */
export interface Variables {
  names: readonly string[];
  /** Text, or the data of an edge runtime's JSON binding. It may throw. */
  lookup(name: string): string | object | undefined;
  placeOf(name: string): Place;
  /** Whether the value holds decrypted text or a resolver's answer. It never throws. */
  isSecret?(name: string): boolean;
  /** As on Windows. */
  ignoresCase?: boolean;
}

export function variableTexts(
  variables: Variables,
  options: VariableOptions,
  context: SourceContext,
): TextValue[] {
  const reader = createReader(variables, options, context);
  const named = namedPaths(options.names);
  const ownNames = named.flatMap(([, names]) => names.flatMap((name) => [name, `${name}_FILE`]));
  const texts = options.only ? [] : matchedByName(variables, reader, prefixOf(options), ownNames);
  for (const [path, names] of named) {
    const name = names.find((each) => reader.isSet(each) || reader.isSet(`${each}_FILE`));
    if (name === undefined) continue;
    const text = reader.isSet(`${name}_FILE`)
      ? reader.fromFile(`${name}_FILE`)
      : reader.direct(name);
    texts.push({ ...text, path });
  }
  return texts;
}

function matchedByName(
  variables: Variables,
  reader: Reader,
  prefix: string,
  ownNames: string[],
): TextValue[] {
  const fold = (name: string): string => (variables.ignoresCase ? name.toUpperCase() : name);
  const reserved = new Set(ownNames.map(fold));
  const textOf = (name: string): unknown => reader.direct(name).text;
  const isWanted = (name: string): boolean =>
    fold(name).startsWith(fold(prefix)) &&
    !reserved.has(fold(name)) &&
    reader.isSet(name) &&
    !isLinkAddress(name, textOf);
  return variables.names
    .filter(isWanted)
    .sort()
    .map((name): TextValue => {
      const rest = name.slice(prefix.length).replace(/^_/, prefix ? "" : "_");
      const optional = !prefix || isServiceVariable(name, textOf);
      const stem = /^(.+?)_+FILE$/.exec(fold(rest))?.[1];
      const otherwise = stem
        ? { ...reader.fromFile(name), name: stem.split("__"), optional }
        : undefined;
      return { ...reader.direct(name), name: rest.split("__"), optional, otherwise };
    });
}

interface Reader {
  isSet(name: string): boolean;
  direct(name: string): TextValue;
  /** For a name that ends in `_FILE`. */
  fromFile(name: string): TextValue;
}

function createReader(
  { lookup, placeOf, isSecret }: Variables,
  options: VariableOptions,
  context: SourceContext,
): Reader {
  const readValue = (name: string): Pick<TextValue, "text" | "parsed"> | undefined => {
    try {
      const value = lookup(name);
      if (isContainer(value)) return { text: () => JSON.stringify(value), parsed: value };
      return typeof value === "string" ? { text: value } : undefined;
    } catch (error) {
      // An error in another program's variable is not this one's, so it waits until the value is used.
      return {
        text() {
          throw error;
        },
      };
    }
  };
  const isSet = (name: string): boolean => {
    const text = readValue(name)?.text;
    return options.keepEmpty ? text !== undefined : !!text;
  };
  return {
    isSet,
    direct: (name) => ({
      text: "",
      ...readValue(name),
      origin: placeOf(name),
      secret: isSecret?.(name),
    }),
    fromFile: (name) => ({
      origin: placeOf(name),
      secret: isSecret?.(name),
      text() {
        const fail = failAt({ source: "env", ...placeOf(name) });
        const plain = name.slice(0, -"_FILE".length);
        if (isSet(plain)) fail(`${plain} is set too: keep only one of them`);
        const path = String(lookup(name));
        try {
          return readSecret(path, context, fail);
        } catch (error) {
          if (!isSecret?.(name)) throw error;
          return fail("cannot read the file that it names, whose path is a secret");
        }
      },
    }),
  };
}
