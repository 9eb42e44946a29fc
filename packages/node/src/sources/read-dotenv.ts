import { type Document, type Place, tooLarge, type Variables } from "@valiconf/load";
import type { Tracker } from "../files/tracker.ts";
import { type Assignment, parseDotenv } from "../formats/dotenv.ts";
import { expand, fromEnvironment, type Lookup } from "./expand.ts";
import { isFolder } from "./find-files.ts";
import { readDocument } from "./read-document.ts";

export interface DotenvFile {
  path: string;
  encoding: string | undefined;
  expands: boolean;
}

interface Definition extends Assignment {
  name: string;
  file: DotenvFile;
  document: Document;
  /** The same variable in a lower file. */
  hidden: Definition | undefined;
}

type Warn = (message: string, place: Place) => void;

/** The variables of `files`, of which the last wins. Their values may also use those of `lower`. */
export function readDotenv(
  tracker: Tracker,
  files: readonly DotenvFile[],
  lower: readonly DotenvFile[],
  warn: Warn,
): (Variables & { lookup: Lookup; file: string }) | undefined {
  const own = new Map<string, Definition>();
  const file = files.filter((each) => readInto(own, tracker, each, warn)).at(-1)?.path;
  if (!file) return undefined;
  // Lower files are read only if they are asked for, as a fault in one is its own source's to tell.
  let below: Map<string, Definition> | undefined;
  const findBelow = (name: string): Definition | undefined => {
    if (!below) {
      below = new Map();
      for (const each of lower) readInto(below, tracker, each, () => {});
    }
    return below.get(name);
  };
  const textOf = expander(own, findBelow, tracker.context.maxBytes);
  return {
    file,
    names: [...own.keys()],
    // Expands on demand, so that an error in another program's variable is not this one's.
    lookup: (name) => (own.has(name) ? textOf(own.get(name) as Definition, []) : undefined),
    placeOf(name) {
      const definition = own.get(name);
      const position = definition?.document.position(definition.offset);
      return { source: "dotenv", file: definition?.file.path ?? file, ...position, name };
    },
  };
}

/** Gives `false` if there is no such file. */
function readInto(
  definitions: Map<string, Definition>,
  tracker: Tracker,
  file: DotenvFile,
  warn: Warn,
): boolean {
  // Python's virtual environments are often folders named .env.
  if (isFolder(file.path)) return false;
  const document = readDocument(tracker, { source: "dotenv", file: file.path }, file.encoding);
  if (!document) return false;
  const assignments = parseDotenv({
    ...document,
    warn: (message, at) => warn(message, { file: file.path, ...at }),
  });
  for (const [name, assignment] of assignments) {
    definitions.set(name, { ...assignment, name, file, document, hidden: definitions.get(name) });
  }
  return true;
}

function expander(
  own: Map<string, Definition>,
  findBelow: (name: string) => Definition | undefined,
  maxBytes: number,
): (definition: Definition, outer: readonly Definition[]) => string {
  const values = new Map<Definition, string>();
  let size = 0;

  /** `A=${A},more` builds on the `A` of a lower file. */
  const find = (name: string, chain: readonly Definition[]): Definition | undefined => {
    let found = own.get(name);
    while (found && chain.includes(found)) found = found.hidden;
    found ??= findBelow(name);
    while (found && chain.includes(found)) found = found.hidden;
    return found;
  };

  return function textOf(definition, outer) {
    const { document, literal, file } = definition;
    const known = literal || !file.expands ? definition.value : values.get(definition);
    if (known !== undefined) return known;
    const chain = [...outer, definition];
    const fail = (reason: string): never =>
      document.fail(reason, document.position(definition.offset));
    if (chain.length > document.maxDepth) {
      fail("its variables refer to each other too deeply (the maxDepth option)");
    }
    const lookup: Lookup = (name) => {
      // The real environment wins here, as its layer does.
      const real = fromEnvironment(name);
      const inner = real === undefined && find(name, chain);
      return inner ? textOf(inner, chain) : real;
    };
    const value = expand(definition.value, lookup, (name, reason) => {
      const names = chain.map((each) => each.name);
      const loop = [...names.slice(names.indexOf(name)), name];
      fail(names.includes(name) ? `these variables form a cycle: ${loop.join(" → ")}` : reason);
    });
    size += value.length;
    if (size > maxBytes) fail(`once expanded, ${tooLarge(maxBytes)}`);
    values.set(definition, value);
    return value;
  };
}
