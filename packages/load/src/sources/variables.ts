import { FileSystemError } from "@valiconf/core";
import { type Keys, type OptionNames, parsePath } from "@valiconf/core/loader";
import { decode } from "../documents/decode.ts";
import { type Fail, failAt, tooLarge } from "../documents/document.ts";
import { currentProcess } from "../process.ts";
import type { Place, SourceContext, TextValue } from "../source.ts";
import { wordsOf } from "../text/names.ts";

export interface VariableOptions {
  /** `"MY_APP"` reads `MY_APP_PORT`. With none, any variable that fits the schema is read. */
  prefix?: string;
  /** Variables of their own for single paths. They take no prefix, and win over one that has it. */
  names?: Readonly<Record<string, string>>;
  /** Keep `NAME=` as empty text. By default it counts as unset. */
  keepEmpty?: boolean;
}

export const VARIABLE_OPTIONS: OptionNames<VariableOptions> = {
  prefix: true,
  names: true,
  keepEmpty: true,
};

const prefixOf = ({ prefix }: VariableOptions): string =>
  prefix ? prefix.replace(/_*$/, "_") : "";

export function variableName(options: VariableOptions, keys: Keys, exact?: boolean): string {
  const id = keys.join("\0");
  const own = Object.entries(options.names ?? {}).find(
    ([path]) => parsePath(path).join("\0") === id,
  );
  // A lone key has no `__` to show its ends, so its words are run together.
  const joint = exact && keys.length === 1 ? "" : "_";
  const parts = keys.map((key) => wordsOf(key).join(joint).toUpperCase());
  return own?.[1] ?? prefixOf(options) + parts.join(exact ? "__" : "_");
}

export function variableTexts(
  present: readonly string[],
  lookup: (name: string) => string | undefined,
  options: VariableOptions,
  context: SourceContext,
  placeOf: (name: string) => Place,
): TextValue[] {
  const prefix = prefixOf(options);
  const names = Object.entries(options.names ?? {});
  const reserved = new Set(names.flatMap(([, name]) => [name, `${name}_FILE`]));
  const textOf = (name: string): TextValue["text"] | undefined => {
    try {
      return lookup(name);
    } catch (error) {
      // A fault in another program's variable is not this one's, so it waits until the value is used.
      return () => {
        throw error;
      };
    }
  };
  const isSet = (name: string): boolean =>
    options.keepEmpty ? textOf(name) !== undefined : !!textOf(name);
  const direct = (name: string): TextValue => ({ text: textOf(name) ?? "", origin: placeOf(name) });
  const fromFile = (name: string): TextValue => ({
    origin: placeOf(name),
    text() {
      const fail = failAt({ source: "env", ...placeOf(name) });
      const plain = name.slice(0, -"_FILE".length);
      if (isSet(plain)) fail(`${plain} is set too: keep only one of them`);
      return readSecret(lookup(name) as string, context.maxBytes, fail);
    },
  });

  const texts = present
    .filter((name) => name.startsWith(prefix) && isSet(name) && !reserved.has(name))
    .sort()
    .map((name): TextValue => {
      const rest = name.slice(prefix.length).replace(/^_/, prefix ? "" : "_");
      const match = (words: string): Partial<TextValue> => ({
        name: words.split("__"),
        optional: !prefix,
      });
      const stem = /^(.+?)_+FILE$/.exec(rest)?.[1];
      const otherwise = stem ? { ...fromFile(name), ...match(stem) } : undefined;
      return { ...direct(name), ...match(rest), otherwise };
    });
  for (const [path, name] of names) {
    const text = isSet(`${name}_FILE`) ? fromFile(`${name}_FILE`) : isSet(name) && direct(name);
    if (text) texts.push({ ...text, path: parsePath(path) });
  }
  return texts;
}

interface FileSystem {
  statSync(path: string): { size: number; isFile(): boolean };
  readFileSync(path: string): Uint8Array;
}

function readSecret(path: string, maxBytes: number, fail: Fail): string {
  // Asked for at run time, so that this module still bundles for browsers.
  const fs = currentProcess().getBuiltinModule?.("node:fs") as FileSystem | undefined;
  if (!fs) fail("this runtime cannot read files");
  let bytes: Uint8Array | undefined;
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size <= maxBytes) bytes = fs.readFileSync(path);
  } catch (cause) {
    throw new FileSystemError("read", path, cause);
  }
  if (!bytes) fail(`${path}: ${tooLarge(maxBytes)}`);
  return decode(bytes, undefined, fail).text.replace(/\r?\n$/, "");
}
