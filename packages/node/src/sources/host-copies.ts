// Bun, Next, Nuxt and `node --env-file` copy .env into the environment before the program starts.
// Nothing marks such a variable, so it is known by its text: what some host makes of the line.
import { perObject } from "@valiconf/core/loader";
import { doubtOfCiphertext, type HostCopy, permittedVariable } from "@valiconf/load";

/** A line of a .env file, before it is decrypted or expanded. */
export interface Line {
  name: string;
  value: string;
  /** The value with its quotes, if it has any. Docker's `--env-file` keeps them. */
  quoted?: string;
  expands: boolean;
  /** The value of another line of its file. */
  beside(name: string): string | undefined;
}

/** What each host takes for a variable. Node takes nothing. */
const BUN = /\\\$|\$(?<bare>\w+)|\$\{(?<name>\w+)(?::-(?<fallback>[^}]{0,999}))?\}/g;
const NEXT = /\\\$|\$\{?(?<name>\w+)(?::-(?<fallback>[^}]*))?\}?/g;
const NUXT = /\\\$|\$\{(?<name>\w+)\}/g;
const DENO = /\\\$|\$\{(?<name>[^}]{1,999})\}|\$(?<bare>\w*)/g;
/** What Next leaves of `${vault:db}`. */
const END_OF_REFERENCE = /(?<=\$\{\w{1,99}):[^-?+][^}]{0,999}\}/g;

const MAY_BE_COPY =
  "a host, such as Bun or Next, may have made this variable from a .env line that is read otherwise here: write ${NAME} there for a variable and use single quotes for a plain $, or remove the line or the variable, then start again";

/** The real variables that have matched a line, as a copy stays when its line is edited. */
const matchedBy = /* @__PURE__ */ perObject((_asker: object) => new Map<string, HostCopy>());

/**
 * The texts that would make the variable `name` a copy. `lines` are those of that name, highest first.
 * `asker` stands for the files that they come from, from one load to the next.
 */
export function copiesOf(name: string, lines: readonly Line[], asker: object): HostCopy[] {
  const hasValue = !!lines[0]?.value;
  const texts = lines.flatMap(({ value, quoted }) => (quoted ? [value, quoted] : value));
  const copies: HostCopy[] = texts.map((text) => ({ text, hasValue }));
  const text = permittedVariable(name);
  if (text === undefined) return copies;
  const matched = matchedBy(asker);
  const earlier = matched.get(name)?.text === text ? matched.get(name) : undefined;
  const real = texts.includes(text) ? { text, hasValue } : (earlier ?? expandedCopy(text, lines));
  if (!real) return copies;
  matched.set(name, real);
  return [...copies, { ...real, hasValue }];
}

/** The names that have had a copy so far, whose lines may be gone. */
export const copiedNames = (asker: object): string[] => [...matchedBy(asker).keys()];

function expandedCopy(text: string, lines: readonly Line[]): HostCopy | undefined {
  const line = lines.find((each) =>
    [BUN, NEXT, NUXT, DENO].some((syntax) => expandAs(syntax, each) === text),
  );
  // A `\$` was written for the host, which has read it as it was meant.
  if (!line || (line === lines[0] && line.expands && line.value.includes("\\$"))) return undefined;
  return { text, doubt: isSurelyCopy(text, line) ? undefined : MAY_BE_COPY };
}

function isSurelyCopy(text: string, line: Line): boolean {
  if (!text) return true;
  if (!line.expands) {
    const host = process.versions.bun ? BUN : permittedVariable("__NEXT_PROCESSED_ENV") && NEXT;
    return !!host && expandAs(host, line) === text;
  }
  // Nobody sets a variable to a line's ciphertext, or to the remains of its `${…}`.
  const remains = ["${", ...(line.value.match(END_OF_REFERENCE) ?? [])];
  return !!doubtOfCiphertext(text) || remains.some((each) => text.includes(each));
}

function expandAs(syntax: RegExp, line: Line): string {
  return line.value.replace(syntax, (found, ...rest) => {
    const { bare, name = bare, fallback = "" } = rest.at(-1);
    if (found === "\\$") return "$";
    // A host copies a line only if its own variable is unset.
    return (name !== line.name && (permittedVariable(name) ?? line.beside(name))) || fallback;
  });
}
