// An outline is a file's values with their places. Data, positions and edits all come from it.
import type { Keys } from "@valiconf/core/loader";
import {
  createMemoryMeter,
  type Document,
  failTooDeep,
  failTwice,
  type Parsed,
  type TextValue,
} from "@valiconf/load";
import { refusalOf } from "./two-readings.ts";

export interface Leaf {
  scalar?: unknown;
  /** Where it matters: `1.10`, `no`, a date. */
  spelling?: Omit<TextValue, "path">;
  /** Why it may not be what its author meant. */
  doubt?: string;
}

/** Where one value stands in a file's text, and its members if it has any. */
export interface Spot extends Leaf {
  key: string;
  /** Where its key, or the dash of a YAML list item, starts. */
  head: number;
  start: number;
  end: number;
  /** `flow` is written in brackets, and `block` by indentation. */
  style?: "flow" | "block";
  members: Spot[];
  isList?: boolean;
  /** For an object, where each key's value is written, which with `<<` is not among its members. */
  byKey?: Map<string, Spot>;
  /** Members cannot be put in or taken out one by one, as in YAML's `[a: 1]`. */
  isRigid?: boolean;
  /** What only YAML has. */
  yaml?: YamlDetails;
}

export interface YamlDetails {
  /** Just after the colon or the dash. The anchor and the tag stand between here and `start`. */
  leadEnd: number;
  anchor?: string;
  tag?: { start: number; end: number };
  /** For an alias, the value that has its anchor. */
  target?: Spot;
  /** The key is `<<`. */
  isMerge?: boolean;
  /** The members that come through `<<`, whether or not they are overridden. */
  inherited?: Map<string, Spot>;
  /** Text under `|` or `>`. */
  isBlockText?: boolean;
}

/** `outline` runs again when a position is wanted, as it is many times the size of the data. */
export function readOutline(
  document: Document,
  outline: (document: Document) => Spot | undefined,
): Parsed {
  const texts: TextValue[] = [];
  const count = createMemoryMeter(document);
  const data = valueIn(outline(document), (spot, path) => {
    const { scalar, spelling, doubt, isList, byKey, start } = resolved(spot);
    count(path);
    if ((isList || byKey) && path.length >= document.maxDepth) failTooDeep(document, start);
    if (!path.length) return;
    const fail = refusalOf(document, start, doubt);
    if (fail) texts.push({ path, text: String(scalar), parsed: scalar, ...spelling, fail });
    else if (spelling) texts.push({ path, ...spelling });
  });
  const offsets: Parsed["offsets"] = (found) =>
    valueIn(outline(document), ({ style, head, start }, path) => {
      const isItem = typeof path.at(-1) === "number";
      found(path, style && !isItem ? head : start);
    });
  return { data, texts, offsets };
}

/** The value that a spot has. `visit` is told of it, and of each one inside it. */
export function valueIn(
  spot: Spot | undefined,
  visit?: (spot: Spot, path: Keys) => void,
  path: Keys = [],
): unknown {
  if (!spot) return undefined;
  visit?.(spot, path);
  const { isList, members, byKey, scalar } = resolved(spot);
  if (isList) return members.map((item, index) => valueIn(item, visit, [...path, index]));
  if (!byKey) return scalar;
  const entries: [string, unknown][] = [];
  for (const [key, member] of byKey) entries.push([key, valueIn(member, visit, [...path, key])]);
  return Object.fromEntries(entries);
}

/** The spot itself, or the one that it is an alias of. */
export function resolved(spot: Spot): Spot {
  return spot.yaml?.target ?? spot;
}

/** Refuses a key that is set twice in the object at `path`. */
export function indexByKey(document: Document, path: Keys, members: Spot[]): Map<string, Spot> {
  const byKey = new Map<string, Spot>();
  for (const member of members) {
    const first = byKey.get(member.key);
    if (first) failTwice(document, [...path, member.key], first.head, member.head);
    byKey.set(member.key, member);
  }
  return byKey;
}

/** A BigInt stays one only where a number would be rounded. */
export function numberLeaf(exact: number | bigint, text: string): Leaf {
  const parsed = Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
  const losesSpelling = typeof parsed === "bigint" || String(parsed) !== text;
  return { scalar: parsed, spelling: losesSpelling ? { text, parsed } : undefined };
}

const BLANK = /(?:\s+|#.*|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** Passes over white space and comments. */
export function skipBlank(text: string, from: number): number {
  return from + matchAt(BLANK, text, from).length;
}

/** What a sticky `pattern` matches at `at`, or no text. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

export function lineEnd(text: string, at: number): number {
  return at + matchAt(REST_OF_LINE, text, at).length;
}
