import { dirname, resolve } from "node:path";
import { ConfigLoadError } from "@valiconf/core";
import { perObject } from "@valiconf/core/loader";
import {
  type Document,
  doubtOfCiphertext,
  refusal,
  type SourceContext,
  tooLarge,
  type Variables,
} from "@valiconf/load";
import type { Tracker } from "../files/tracker.ts";
import { type Assignment, parseDotenv } from "../formats/dotenv.ts";
import { createDecrypter, isEncrypted } from "../secrets/dotenvx.ts";
import type { References } from "../secrets/references.ts";
import { type Expanded, expand, type Lookup } from "./expand.ts";
import { isFolder } from "./find-files.ts";
import type { Line } from "./host-copies.ts";
import { lookUp, type Scope } from "./look-up.ts";
import { readDocument } from "./read-document.ts";

export interface DotenvFile {
  path: string;
  encoding?: string;
  expands: boolean;
  /** Under `scripts: false`, it may read no variable, resolver or other file. */
  isUntrusted?: boolean;
}

interface Definition extends Assignment {
  file: DotenvFile;
  document: Document;
}

/** Why a line has no value. An error is dear to make, and most are never told. */
class Fault {
  constructor(readonly tell: () => never) {}
}

/** The usual words would quote part of the secret. */
const UNEXPANDED_SECRET =
  "a ${…} that cannot be expanded: set its variable, or put the value in single quotes";
const UNTRUSTED_PATH =
  'a …_FILE line may read no file, as the option "scripts" is false: set it as a real variable';
const KEPT_BACKSLASH =
  "a \\ before $ stays in the value, and escapes nothing: for a plain $, leave the \\ out and put the value in single quotes";

interface DotenvReader {
  /** The variables of each of `own` that exists. Unless `eachAlone`, a name counts only in the highest. */
  variablesOf(own: readonly DotenvFile[], eachAlone: boolean): (Variables & { file: string })[];
  lookup: Lookup;
  /** The lines that set a name, highest first. */
  linesOf(name: string): Line[];
}

/** A file is read only if it is asked for, as a fault in one is its own source's to tell. */
export function createDotenvReader(
  tracker: Tracker,
  references: References,
  lowestFirst: readonly DotenvFile[],
): DotenvReader {
  const { context } = tracker;
  const definitionsIn = perObject((file: DotenvFile) => {
    const lines = readLines(tracker, file, context.warn);
    return lines && new Map(lines.map((line) => [line.name, line]));
  });
  const decrypt = createDecrypter((path) => {
    const lines = readLines(tracker, { path, expands: false }) ?? [];
    return lines.map(({ name, value }) => [name, value]);
  });
  const values = new Map<Definition, Expanded>();
  let size = 0;

  /** The lines in `chain` are being expanded, so `A=${A},more` builds on the `A` of a lower file. */
  function scopeOf(file: DotenvFile, chain: readonly Definition[]): Scope {
    const definitions = definitionsIn(file);
    return {
      has: (name) => !!definitions?.has(name),
      read(name) {
        const definition = definitions?.get(name);
        if (!definition || chain.includes(definition)) return undefined;
        const value = values.get(definition) ?? valueOfLine(definition, [...chain, definition]);
        values.set(definition, value);
        return value;
      },
      placeOf(name) {
        const definition = definitions?.get(name);
        const position = definition?.document.position(definition.offset);
        return { source: "dotenv", file: file.path, ...position, name };
      },
      locate(path) {
        if (!file.isUntrusted) return resolve(dirname(file.path), path);
        throw new ConfigLoadError(UNTRUSTED_PATH, { source: "dotenv", file: file.path });
      },
    };
  }

  function* scopes(chain: readonly Definition[]): Iterable<Scope> {
    for (const file of lowestFirst.toReversed()) yield scopeOf(file, chain);
  }

  function linesOf(name: string): Line[] {
    try {
      return lowestFirst.toReversed().flatMap((file) => {
        const lines = definitionsIn(file);
        const line = lines?.get(name);
        const beside = (other: string): string | undefined => lines?.get(other)?.value;
        return line ? { ...line, expands: file.expands && !line.literal, beside } : [];
      });
    } catch {
      // A real variable needs no file, and the file's own source tells of its fault.
      return [];
    }
  }

  function valueOfLine(definition: Definition, chain: readonly Definition[]): Expanded {
    const { name, value, literal, file, document, offset } = definition;
    const fail = (reason: string): never => {
      throw new Fault(() => document.fail(reason, document.position(offset)));
    };
    const secret = isEncrypted(value);
    const noKey = (reason: string): never => fail(`cannot decrypt ${name}: ${reason}`);
    const text = secret ? decrypt(value, { path: file.path, text: document.text }, noKey) : value;
    const doubt = definition.doubt ?? doubtOfCiphertext(text);
    if (doubt || literal || !file.expands) return { text, secret, doubt };
    if (chain.length > document.maxDepth) {
      fail("its variables refer to each other too deeply (the maxDepth option)");
    }
    const lookup: Lookup = (inner) => lookUp(inner, scopes(chain), linesOf, context);
    const onFault = (reason: string, unset = ""): void => {
      if (secret) fail(`once decrypted, ${name} has ${UNEXPANDED_SECRET}`);
      const names = chain.map((each) => each.name);
      const loop = [...names.slice(names.indexOf(unset)), unset];
      fail(names.includes(unset) ? `these variables form a cycle: ${loop.join(" → ")}` : reason);
    };
    const { isUntrusted } = file;
    const expanded = expand(text, { lookup, references, onFault, isUntrusted, hasEscapes: secret });
    expanded.secret ||= secret;
    if (value.includes("\\$")) expanded.doubt ??= KEPT_BACKSLASH;
    size += expanded.text.length;
    if (size > context.maxBytes) fail(`once expanded, ${tooLarge(context.maxBytes)}`);
    return expanded;
  }

  function variablesIn(file: DotenvFile, higher: DotenvFile[]): Variables & { file: string } {
    const scope = scopeOf(file, []);
    // A name that is set again replaces the lower line, even with nothing, as it does for `${NAME}`.
    const shows = (name: string): boolean => !higher.some((each) => definitionsIn(each)?.has(name));
    const read: Variables["read"] = (name) => {
      try {
        const value = shows(name) ? scope.read(name) : undefined;
        if (!value?.doubt) return value;
        const origin = { source: "dotenv", ...scope.placeOf(name) };
        return { ...value, fail: refusal(value.doubt, origin) };
      } catch (error) {
        // It may be another program's variable, or be overridden, so its error waits.
        const secret = isEncrypted(definitionsIn(file)?.get(name)?.value ?? "");
        return { text: "(not read)", secret, fail: () => tell(error) };
      }
    };
    return { ...scope, read, file: file.path, names: [...(definitionsIn(file)?.keys() ?? [])] };
  }

  return {
    linesOf,
    variablesOf(own, eachAlone) {
      const found = own.filter((file) => definitionsIn(file));
      return found.map((file, index) => variablesIn(file, eachAlone ? [] : found.slice(index + 1)));
    },
    lookup(name) {
      try {
        return lookUp(name, scopes([]), linesOf, context);
      } catch (error) {
        return tell(error);
      }
    },
  };
}

function tell(error: unknown): never {
  if (error instanceof Fault) error.tell();
  throw error;
}

/** Nothing if there is no such file. */
function readLines(
  tracker: Tracker,
  file: DotenvFile,
  warn?: SourceContext["warn"],
): Definition[] | undefined {
  // Python's virtual environments are often folders named .env.
  if (isFolder(file.path)) return undefined;
  const origin = { source: "dotenv", file: file.path };
  const document = readDocument(tracker, origin, file.encoding);
  if (!document) return undefined;
  const lines = parseDotenv(document, (text, at) => warn?.(text, { ...origin, ...at }));
  return lines.map((assignment) => ({ ...assignment, file, document }));
}
