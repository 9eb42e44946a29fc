import type { Shape } from "@valiconf/core";
import { branchesOf, childShape, isContainer, unwrapped } from "@valiconf/core/loader";
import { documentOf, failAt } from "../documents/document.ts";
import { parseJson } from "../documents/json.ts";

const GUESSES = ["number", "boolean", "object", "array", "date", "bigint", "null"] as const;
const ITEM_GUESSES = ["number", "boolean", "date"] as const;

/**
 * The values that `text` could mean for `shape`, likeliest first. Text that means nothing is given
 * back as it is, so that the schema's error shows what was typed.
 */
export function readings(text: string, shape: Shape | undefined): unknown[] {
  if (!shape) return [text];
  const branches = branchesOf(shape);
  const inner = unwrapped(shape);
  const described = inner === shape ? [] : readings(text, inner);
  if (branches.every(({ kind, values }) => kind === "unknown" && !values)) {
    const lists = ITEM_GUESSES.flatMap((kind) =>
      read(text, { kind: "array", child: () => ({ kind }) }),
    );
    // A wrapper's step may be there to read the text, so that comes first.
    const guesses = GUESSES.flatMap((kind) => read(text, { kind }));
    return [...new Set([text, ...described, ...guesses, ...lists])];
  }
  const member = readMember(text, shape);
  if (member !== undefined) return [member];
  const typed = branches.flatMap((branch) => read(text, branch));
  const takesAnyText = branches.some(({ kind, values }) => kind === "string" && !values);
  if (shape.nullable && text === "null" && !takesAnyText) return [null];
  if (!branches.some(({ kind }) => kind === "string"))
    return [...(typed.length ? typed : [text]), ...described];
  // Beside a string, "007" is text and "7" is a number.
  const evident = (value: unknown): boolean =>
    String(value) === text && !Array.isArray(value)
      ? true
      : isContainer(value) && /^\s*[[{]/.test(text);
  return [
    ...typed.filter(evident),
    text,
    ...typed.filter((value) => !evident(value)),
    ...described,
  ];
}

/** The one member of an enum that `text` names in another case. */
export function readMember(text: string, shape: Shape): string | undefined {
  if (!shape.values && !shape.options) return undefined;
  const branches = branchesOf(shape).filter(({ kind }) => kind === "string" || kind === "unknown");
  if (!branches.every(({ values }) => values && !values.includes(text))) return undefined;
  const isNamed = (value: unknown): value is string =>
    typeof value === "string" && value.toLowerCase() === text.toLowerCase();
  const [member, rival] = new Set(branches.flatMap(({ values = [] }) => values.filter(isNamed)));
  return rival === undefined ? member : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}

/** Only ISO 8601, and only days that exist: `new Date` would guess at the rest. */
export function readDate(text: string): Date | undefined {
  const [, day, time = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[\d:.]*(?:Z|[+-]\d\d:?\d\d)?))?$/.exec(
      text.toUpperCase(),
    ) ?? [];
  if (!day || new Date(day).toJSON()?.slice(0, 10) !== day) return undefined;
  const date = new Date(time ? `${day}T${time}` : day);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function read(given: string, shape: Shape): unknown[] {
  const text = given.trim();
  const literal = shape.values?.find((value) => String(value) === text);
  const value = literal ?? readAs(text, shape);
  return value === undefined ? [] : [value];
}

function readAs(text: string, shape: Shape): unknown {
  const isInteger = /^[+-]?\d+$/.test(text);
  switch (shape.kind) {
    case "number":
      // A BigInt keeps every digit, and is then refused by name instead of being rounded.
      if (isInteger && !Number.isSafeInteger(Number(text))) return BigInt(text);
      return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
    case "bigint":
      return isInteger ? BigInt(text) : undefined;
    case "boolean":
      return readBoolean(text);
    case "date":
      return readDate(text);
    case "null":
      return text === "null" ? null : undefined;
    case "object":
    case "record":
      return text[0] === "{" ? readJson(text) : undefined;
    case "array":
    case "tuple": {
      const json = text[0] === "[" ? readJson(text) : undefined;
      // `[::1],[::2]` is a list of hosts, but `["a",` is JSON gone wrong.
      if (json || /^\[\s*["'{[]/.test(text)) return json;
      return splitList(text).map((item, index) => readings(item, childShape(shape, index))[0]);
    }
  }
  return undefined;
}

function readJson(text: string): unknown {
  try {
    return parseJson(documentOf(text, 1000, failAt({ source: "text" }))).data;
  } catch {
    return undefined;
  }
}

/** One item and its comma: in quotes of either kind, or as it stands. */
const ITEM = /\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^,]*))(,|$)/y;

/** The items of a list that is not JSON: `a, b`, `"a", "b"` or `[a, b]`. A final comma adds none. */
function splitList(given: string): string[] {
  // `[::1]` and `[a-z]` are items, and `[::1],[::2]` is two.
  const isBracketed = /^\[([\w.]*|[^[\],]*,[^[\]]*)\]$/.test(given);
  const text = isBracketed ? given.slice(1, -1).trim() : given;
  const items: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length; ) {
    const [, double, single, bare = ""] = ITEM.exec(text) ?? [];
    items.push(double ?? single ?? bare.trim());
  }
  return items;
}
