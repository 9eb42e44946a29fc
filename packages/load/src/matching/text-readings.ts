import type { Shape } from "@valiconf/core";
import { branchesOf, childShape, isContainer, isOpaque, unwrapped } from "@valiconf/core/loader";
import { documentOf, failAt } from "../sources/document.ts";
import { parseJson } from "../sources/json.ts";

const KINDS = ["number", "boolean", "object", "array", "date", "bigint", "null"] as const;
const ITEM_GUESSES = ["number", "boolean", "date"] as const;

/** Text is a list of one item, which a recursive schema would take for a list again, without end. */
const DEEPEST_LIST = 3;

/**
 * The values that `text` could mean for `shape`, likeliest first. Text that means nothing is given
 * back as it is, so that the schema's error shows what was typed.
 */
export function readings(text: string, given: Shape | undefined, depth = 0): unknown[] {
  if (!given) return [text];
  const shape = withoutOuterWrappers(given);
  const inner = unwrapped(shape);
  if (inner !== shape) {
    const described = readings(text, inner, depth);
    // A wrapper's step may be there to read the text, so it gets that first.
    return described.includes(text) ? described : [text, ...described];
  }
  const branches = branchesOf(shape);
  if (branches.every(({ kind, values }) => kind === "unknown" && !values)) {
    return [...new Set([text, ...(isOpaque(shape) ? guesses(text) : literals(text))])];
  }
  const member = readMember(text, shape);
  if (member !== undefined) return [member];
  const typed = branches.flatMap((branch) => read(text, branch, depth));
  const takesAnyText = branches.some(({ kind, values }) => kind === "string" && !values);
  if (shape.nullable && text === "null" && !takesAnyText) return [null];
  if (!branches.some(({ kind }) => kind === "string")) return typed.length ? typed : [text];
  // Beside a string, "007" is text and "7" is a number.
  const evident = (value: unknown): boolean =>
    isContainer(value)
      ? text.trimStart().startsWith(Array.isArray(value) ? "[" : "{")
      : String(value) === text;
  return [...typed.filter(evident), text, ...typed.filter((value) => !evident(value))];
}

/** The shape of a value in a wrapped object, as if the wrapper were not there. Its own wrapper stays. */
export function withoutOuterWrappers(shape: Shape): Shape {
  if (shape.validate) return shape;
  if (shape.inner) return withoutOuterWrappers(shape.inner);
  return shape.options ? { ...shape, options: shape.options.map(withoutOuterWrappers) } : shape;
}

/** All that text could mean to a library that describes nothing. */
function guesses(text: string): unknown[] {
  const lists = ITEM_GUESSES.map((kind): Shape => ({ kind: "array", child: () => ({ kind }) }));
  return [...KINDS.map((kind) => ({ kind })), ...lists].flatMap((shape) => read(text, shape, 0));
}

/** What text plainly spells, for a schema that names no type. It might make 1 of "yes" by way of `true`. */
function literals(text: string): unknown[] {
  const spelt = KINDS.filter((kind) => {
    if (kind === "boolean") return /^(true|false)$/i.test(text);
    return kind !== "array" || text.trimStart().startsWith("[");
  });
  return spelt.flatMap((kind) => read(text, { kind }, 0));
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

/** Whether `value` is the decimal reading of digits that chmod and YAML 1.1 read otherwise, as 0644. */
export function mayBeOctal(text: string, value: unknown): boolean {
  if (Array.isArray(value)) {
    const items = splitList(text.trim());
    return value.some((item, index) => mayBeOctal(items[index] ?? "", item));
  }
  if (typeof value !== "number" && typeof value !== "bigint") return false;
  const isDecimal = Number(text) === Number(value) && Number.parseInt(text, 8) !== Number(value);
  return isDecimal && /^[+-]?0[0-7]+$/.test(text.trim());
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

function read(given: string, shape: Shape, depth: number): unknown[] {
  const text = given.trim();
  const literal = shape.values?.find((value) => String(value) === text);
  const value = literal ?? readAs(text, shape, depth);
  return value === undefined ? [] : [value];
}

function readAs(text: string, shape: Shape, depth: number): unknown {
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
      if (depth === DEEPEST_LIST) return undefined;
      return splitList(text).map(
        (item, index) => readings(item, childShape(shape, index), depth + 1)[0],
      );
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
