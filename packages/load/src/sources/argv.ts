import { isPlain, type Keys, parsePath } from "@valiconf/core/internal";
import { currentProcess } from "../process.ts";
import type { Source, Text } from "../source.ts";
import { wordsOf } from "../text/names.ts";

export interface ArgvOptions {
  /** The arguments, by default the program's own; or the flags that another parser has parsed. */
  args?: readonly string[] | Readonly<Record<string, unknown>>;
  /** Other names for paths: `{ p: "server.port" }` allows `-p 80`. */
  aliases?: Readonly<Record<string, string>>;
}

/**
 * Command-line flags, matched to the schema's paths and converted to its types.
 *
 * @example
 * argv({ aliases: { p: "server.port" } }); // --server.port 80, -p 80, --no-debug
 */
export function argv({ args, aliases = {} }: ArgvOptions = {}): Source {
  const nameOf = (flag: string): string[] =>
    parsePath(Object.hasOwn(aliases, flag) ? (aliases[flag] as string) : flag);
  return {
    name: "argv",
    load() {
      const given = args ?? currentProcess().argv?.slice(2) ?? [];
      return {
        texts: Array.isArray(given) ? fromArguments(given, nameOf) : fromParsed(given, nameOf),
      };
    },
    nameFor: (keys) => `--${keys.map((key) => wordsOf(key).join("-")).join(".")}`,
  };
}

const isFlag = (argument: string): boolean => /^--?[^\d.]/.test(argument);

/** Only the schema knows which flags take a value, so the next argument is offered to each. */
function fromArguments(args: readonly string[], nameOf: (flag: string) => string[]): Text[] {
  const end = args.indexOf("--");
  return (end < 0 ? args : args.slice(0, end)).flatMap((argument, index, all): Text[] => {
    if (!isFlag(argument)) return [];
    const [, dashes, name = "", attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    const next = all[index + 1];
    const spaced = next === undefined || isFlag(next) ? undefined : next;
    const flag = (word: string, value?: string, offered?: string): Text => ({
      name: nameOf(word),
      text: value ?? offered ?? "",
      flag: value !== undefined ? "valued" : offered === undefined ? "bare" : "spaced",
      origin: { name: dashes + word },
    });
    if (dashes === "--") {
      const text = flag(name, attached, spaced);
      const negated = name.startsWith("no-") && attached === undefined;
      const otherwise = negated
        ? { ...flag(name.slice(3)), text: "false", origin: text.origin }
        : undefined;
      return [{ ...text, otherwise }];
    }
    // `-vp80` and `-vp 80` are both `-v -p 80`.
    const [, letters = "", digits] = /^(\p{L}*)(.+)?$/su.exec(name) ?? [];
    return Array.from(letters, (letter, at) =>
      at < letters.length - 1 ? flag(letter) : flag(letter, digits ?? attached, spaced),
    );
  });
}

/** The other parser has flags of its own, so one that matches nothing is no mistake. */
function fromParsed(flags: object, nameOf: (flag: string) => string[], above: Keys = []): Text[] {
  return Object.entries(flags).flatMap(([flag, value]): Text[] => {
    if (value === undefined || flag === "_" || flag === "--" || flag === "$0") return [];
    const name = above.length ? [...above.map(String), flag] : nameOf(flag);
    if (isPlain(value)) return fromParsed(value, nameOf, name);
    const origin = { name: `--${[...above, flag].join(".")}` };
    const text = Array.isArray(value) ? JSON.stringify(value) : String(value);
    const entry: Text = { name, text, origin, optional: true, flag: "valued" };
    if (Array.isArray(value) && value.length)
      return value.map((item) => ({ ...entry, text: String(item) }));
    return [value instanceof Date || value === null ? { ...entry, parsed: value } : entry];
  });
}
