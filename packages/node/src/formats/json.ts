import type { MemberNode, ValueNode } from "@humanwhocodes/momoa";
import type { Keys } from "@valiconf/core/loader";
import {
  type Document,
  exactNumber,
  failTwice,
  type Parsed,
  parseJson,
  type TextValue,
} from "@valiconf/load";
import { composeJson, keyOf } from "./json-tree.ts";
import { warnOfEscapesInJsonPaths } from "./two-readings.ts";

/** JSON and JSONC, which may use JSON5's syntax too. Strict JSON needs no library. */
export function parseAnyJson(document: Document): Parsed {
  return parseWith(document, document.fail);
}

/** JSON5 allows a backslash that means nothing, so there it is only worth a warning. */
export function parseJson5(document: Document): Parsed {
  return parseWith(document, document.warn);
}

function parseWith(document: Document, onLostBackslash: Document["warn"]): Parsed {
  const parsed = parseJson(document, () => parseLenient(document, onLostBackslash));
  warnOfEscapesInJsonPaths(document);
  return parsed;
}

function parseLenient(document: Document, onLostBackslash: Document["warn"]): Parsed {
  const texts: TextValue[] = [];
  const root = composeJson(document, onLostBackslash);
  return {
    data: root && convert(document, root, [], texts),
    texts,
    // The tree is many times the size of the data, so it is not kept.
    offsets: (found) => findOffsets(document, composeJson(document), [], found),
  };
}

function convert(document: Document, node: ValueNode, keys: Keys, texts: TextValue[]): unknown {
  switch (node.type) {
    case "Object":
      return convertMembers(document, node.members, keys, texts);
    case "Array":
      return node.elements.map(({ value }, index) =>
        convert(document, value, [...keys, index], texts),
      );
    case "Null":
      return null;
    case "NaN":
      return Number.NaN;
    case "Infinity":
    case "Number":
      return convertNumber(document, node, keys, texts);
    default:
      return node.value;
  }
}

function convertMembers(
  document: Document,
  members: MemberNode[],
  keys: Keys,
  texts: TextValue[],
): unknown {
  const starts = new Map<string, number>();
  const entries = members.map((member) => {
    const key = keyOf(document, member);
    const path = [...keys, key];
    const first = starts.get(key);
    if (first !== undefined) failTwice(document, path, first, member.loc.start.offset);
    starts.set(key, member.loc.start.offset);
    return [key, convert(document, member.value, path, texts)];
  });
  return Object.fromEntries(entries);
}

function convertNumber(
  document: Document,
  { loc }: ValueNode,
  path: Keys,
  texts: TextValue[],
): number | bigint {
  const text = document.text.slice(loc.start.offset, loc.end.offset);
  // `Number` takes no sign before a hexadecimal number.
  const digits = text.replace(/^[+-]/, "");
  const size = exactNumber(digits) ?? Number(digits);
  if (Number.isNaN(size))
    document.fail("invalid JSON: this is no number", document.position(loc.start.offset));
  const parsed = text[0] === "-" ? -size : size;
  const losesSpelling = typeof parsed === "bigint" || String(parsed) !== text;
  if (losesSpelling && path.length) texts.push({ path, text, parsed });
  return parsed;
}

function findOffsets(
  document: Document,
  node: ValueNode | undefined,
  keys: Keys,
  found: (keys: Keys, offset: number) => void,
): void {
  const children = node?.type === "Object" ? node.members : node?.type === "Array" && node.elements;
  for (const [index, child] of (children || []).entries()) {
    const { value } = child;
    const path = [...keys, child.type === "Member" ? keyOf(document, child) : index];
    const hasMembers = value.type === "Object" || value.type === "Array";
    found(path, (hasMembers ? child : value).loc.start.offset);
    findOffsets(document, value, path, found);
  }
}
