import { isContainer, isPlain, type Keys, parsePath, unknownOptions } from "@valiconf/core/loader";
import { currentProcess } from "../process.ts";
import type { Source, TextValue } from "../source.ts";
import { wordsOf } from "../text/names.ts";
import { withWarnings } from "./with-warnings.ts";

export interface ArgvOptions {
  /** The arguments, by default the program's own; or the flags that another parser has parsed. */
  args?: readonly string[] | object;
  /** Other names for paths: `{ p: "server.port" }` allows `-p 80`. */
  aliases?: Readonly<Record<string, string>>;
}

/**
 * Command-line flags, matched to the schema's paths and converted to its types.
 *
 * @example
 * argv({ aliases: { p: "server.port" } }); // --server.port 80, -p 80, --no-debug
 */
export function argv(options: ArgvOptions = {}): Source {
  const { args, aliases = {} } = options;
  const isAlias = (flag: string): boolean => Object.hasOwn(aliases, flag);
  const nameOf = (flag: string): string[] =>
    parsePath(isAlias(flag) ? (aliases[flag] as string) : flag);
  const warnings = unknownOptions(options, { args: true, aliases: true });
  return withWarnings(warnings, {
    name: "argv",
    load() {
      const given = args ?? currentProcess().argv?.slice(2) ?? [];
      return {
        texts: Array.isArray(given)
          ? fromArguments(given, nameOf, isAlias)
          : fromParsed(given, nameOf),
      };
    },
    nameFor: (keys, exact) =>
      `--${keys.map((key) => (exact ? key : wordsOf(key).join("-"))).join(".")}`,
  });
}

const isFlag = (argument: string): boolean => /^--?[^\d.]/.test(argument);

/** Only the schema knows which flags take a value, so the next argument is offered to each. */
function fromArguments(
  args: readonly string[],
  nameOf: (flag: string) => string[],
  isAlias: (flag: string) => boolean,
): TextValue[] {
  const end = args.indexOf("--");
  return (end < 0 ? args : args.slice(0, end)).flatMap((argument, index, all): TextValue[] => {
    if (!isFlag(argument)) return [];
    const [, dashes, name = "", attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    const next = all[index + 1];
    const spaced = next === undefined || isFlag(next) ? undefined : next;
    const flag = (word: string, value?: string, offered?: string): TextValue => ({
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
    // `-vp80` and `-vp 80` are both `-v -p 80`, and `-nada` is `-n ada` unless `-a` is an alias.
    const run = [...(/^\p{L}*/u.exec(name)?.[0] ?? "")];
    const last = run.findIndex((letter, at) => isAlias(letter) && !isAlias(run[at + 1] ?? ""));
    // With no alias in it, it may be a value that starts with a dash, and a secret: one letter is named.
    const letters = run.slice(0, last < 0 ? 1 : last + 1);
    const rest = argument.slice(1 + letters.join("").length);
    return letters.map((letter, at) =>
      at < letters.length - 1
        ? flag(letter)
        : flag(letter, rest ? rest.replace(/^=/, "") : undefined, spaced),
    );
  });
}

/** The other parser has flags of its own, so one that matches nothing is no mistake. */
function fromParsed(
  flags: object,
  nameOf: (flag: string) => string[],
  above: Keys = [],
): TextValue[] {
  const lists = new Set<string>();
  return Object.entries(flags).flatMap(([flag, value]): TextValue[] => {
    if (value === undefined || flag === "_" || flag === "--" || flag === "$0") return [];
    const name = above.length ? [...above.map(String), flag] : nameOf(flag);
    if (isPlain(value)) return fromParsed(value, nameOf, name);
    const origin = { name: `--${[...above, flag].join(".")}` };
    const entry: TextValue = { name, text: String(value), origin, optional: true, flag: "valued" };
    if (!Array.isArray(value)) {
      return [value instanceof Date || value === null ? { ...entry, parsed: value } : entry];
    }
    // Parsers give one list under each spelling of its flag, which must not count as a repeat.
    const id = [name.flatMap(wordsOf), value].join("\0");
    if (lists.has(id)) return [];
    lists.add(id);
    return value.length && !value.some(isContainer)
      ? value.map((item) => ({ ...entry, text: String(item) }))
      : [{ ...entry, parsed: value }];
  });
}
