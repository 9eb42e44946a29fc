import { type Document, type Place, tooLarge, type Variables } from "@valiconf/load";
import type { Tracker } from "../files/tracker.ts";
import { type Assignment, parseDotenv } from "../formats/dotenv.ts";
import { createDecrypter, isEncrypted } from "../secrets/dotenvx.ts";
import type { References } from "../secrets/references.ts";
import { type Expanded, expand, fromEnvironment, type Lookup } from "./expand.ts";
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

/** The usual words would quote part of the secret. */
const UNEXPANDED_SECRET =
  "a ${…} that cannot be expanded: set its variable, or put the value in single quotes";

type Warn = (message: string, place: Place) => void;

/** The variables of `files`, of which the last wins. Their values may also use those of `lower`. */
export function readDotenv(
  tracker: Tracker,
  references: References,
  files: readonly DotenvFile[],
  lower: readonly DotenvFile[],
  warn: Warn,
): (Variables & { expanded: Lookup; file: string }) | undefined {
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
  const decrypt = createDecrypter((path) => {
    const keys = new Map<string, Definition>();
    readInto(keys, tracker, { path, encoding: undefined, expands: false }, () => {});
    return keys;
  });
  const plainText = ({ name, value, file, document, offset }: Definition): string => {
    const fail = (reason: string): never =>
      document.fail(`cannot decrypt ${name}: ${reason}`, document.position(offset));
    return decrypt(value, { path: file.path, text: document.text }, fail);
  };
  const textOf = expander(own, findBelow, plainText, references, tracker.context.maxBytes);
  // Expands on demand, so that an error in another program's variable is not this one's.
  const expanded: Lookup = (name) =>
    own.has(name) ? textOf(own.get(name) as Definition, []) : undefined;
  return {
    file,
    names: [...own.keys()],
    expanded,
    lookup: (name) => expanded(name)?.text,
    isSecret(name) {
      try {
        return !!expanded(name)?.secret;
      } catch {
        // It has no value to hide, and `lookup` tells why.
        return false;
      }
    },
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
  plainText: (encrypted: Definition) => string,
  references: References,
  maxBytes: number,
): (definition: Definition, outer: readonly Definition[]) => Expanded {
  const values = new Map<Definition, Expanded>();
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
    const known = values.get(definition);
    if (known) return known;
    const secret = isEncrypted(definition.value);
    const written = secret ? plainText(definition) : definition.value;
    if (literal || !file.expands) {
      values.set(definition, { text: written, secret });
      return { text: written, secret };
    }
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
    const onFault = (reason: string, name = ""): void => {
      if (secret) fail(`once decrypted, ${definition.name} has ${UNEXPANDED_SECRET}`);
      const names = chain.map((each) => each.name);
      const loop = [...names.slice(names.indexOf(name)), name];
      fail(names.includes(name) ? `these variables form a cycle: ${loop.join(" → ")}` : reason);
    };
    const value = expand(written, { lookup, references, onFault });
    value.secret ||= secret;
    size += value.text.length;
    if (size > maxBytes) fail(`once expanded, ${tooLarge(maxBytes)}`);
    values.set(definition, value);
    return value;
  };
}
