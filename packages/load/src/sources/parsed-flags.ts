import { isContainer, isPlain, pick } from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { wordsOf } from "./key-names.ts";

type NameOf = (flag: string) => string[];

interface Command {
  optsWithGlobals(): object;
  getOptionValueSourceWithGlobals(flag: string): string | undefined;
}

const idOf = (name: readonly string[]): string => name.flatMap(wordsOf).join("-");

/** Takes commander's `Command`, yargs's `parsed`, or a plain object of flags, which tells of no defaults. */
export function fromParser(given: object, nameOf: NameOf): TextValue[] {
  const [flags, defaulted] = flagsOf(given);
  const defaults = new Set(defaulted.map((flag) => idOf(nameOf(flag))));
  const isDefault = ({ name = [] }: TextValue): boolean =>
    name.some((_, depth) => defaults.has(idOf(name.slice(0, depth + 1))));
  return textsOf(flags, nameOf, []).map((text) =>
    withOtherNames({ ...text, isDefault: isDefault(text) }),
  );
}

function flagsOf(given: object): [flags: object, defaulted: string[]] {
  if (typeof (given as Partial<Command>).optsWithGlobals === "function") {
    const command = given as Command;
    const flags = command.optsWithGlobals();
    return [
      flags,
      Object.keys(flags).filter(
        (flag) => command.getOptionValueSourceWithGlobals(flag) === "default",
      ),
    ];
  }
  const [argv, defaulted, aliases] = ["argv", "defaulted", "aliases"].map((key) =>
    pick(given, key),
  );
  if (!isPlain(argv) || !isPlain(defaulted)) return [given, []];
  return [
    argv,
    Object.keys(defaulted).flatMap((flag) => [flag, ...((pick(aliases, flag) ?? []) as string[])]),
  ];
}

/**
 * Parsers turn `--db-url` into `dbUrl`, which may still mean `db.url`, and `--no-banner` into
 * `banner: false`, which may still mean `noBanner`.
 */
function withOtherNames(text: TextValue): TextValue {
  const [first = "", ...rest] = text.name ?? [];
  const words = idOf([first]);
  const negated = { ...text, name: [`no-${words}`, ...rest], text: "true" };
  const otherwise = text.text === "false" ? negated : undefined;
  return { ...text, otherwise: { ...text, name: [words, ...rest], otherwise } };
}

/** The other parser has flags of its own, so one that matches nothing is no mistake. */
function textsOf(flags: object, nameOf: NameOf, above: string[]): TextValue[] {
  const seen = new Set<string>();
  return Object.entries(flags).flatMap(([flag, value]): TextValue[] => {
    if (value === undefined || flag === "_" || flag === "--" || flag === "$0") return [];
    const name = above.length ? [...above, flag] : nameOf(flag);
    if (isPlain(value)) return textsOf(value, nameOf, name);
    // Parsers give one value under each spelling of its flag, which must not count as a repeat.
    const id = `${idOf(name)}\0${value}`;
    if (seen.has(id)) return [];
    seen.add(id);
    const origin = { name: `--${[...above, flag].join(".")}` };
    const entry: TextValue = { name, text: String(value), origin, optional: true, flag: "valued" };
    if (!Array.isArray(value)) {
      return [value instanceof Date || value === null ? { ...entry, parsed: value } : entry];
    }
    return value.length && !value.some(isContainer)
      ? value.map((item) => ({ ...entry, text: String(item) }))
      : [{ ...entry, parsed: value }];
  });
}
