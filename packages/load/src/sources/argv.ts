import { checkOptions, parsePath } from "@valiconf/core/loader";
import type { Source, TextValue } from "../source.ts";
import { wordsOf } from "./key-names.ts";
import { fromParser } from "./parsed-flags.ts";
import { currentProcess } from "./process.ts";

export interface ArgvOptions {
  /** The arguments, by default the program's own; or what another parser made of them. */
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
  checkOptions("argv", options, { args: "object", aliases: "object" });
  const { args, aliases = {} } = options;
  const isAlias = (flag: string): boolean => Object.hasOwn(aliases, flag);
  const nameOf = (flag: string): string[] =>
    parsePath(isAlias(flag) ? (aliases[flag] as string) : flag);
  return {
    name: "argv",
    aliases,
    load() {
      const given = args ?? currentProcess().argv?.slice(2) ?? [];
      return {
        texts: Array.isArray(given)
          ? fromArguments(given, nameOf, isAlias)
          : fromParser(given, nameOf),
      };
    },
    nameFor: (keys, exact) =>
      `--${keys.map((key) => (exact ? key : wordsOf(key).join("-"))).join(".")}`,
  };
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
      // The program answers these itself, unless the schema has them or an alias leads elsewhere.
      optional: /^(-h|--help)$/.test(argument) && /^h(elp)?$/.test(nameOf(word).join(".")),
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
