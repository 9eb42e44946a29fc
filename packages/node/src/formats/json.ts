import type { ValueNode } from "@humanwhocodes/momoa";
import type { Keys } from "@valiconf/core/loader";
import { type Document, exactNumber, type Parsed, parseJson } from "@valiconf/load";
import { composeJson, keyOf } from "./json-tree.ts";
import { indexByKey, type Leaf, numberLeaf, readOutline, type Spot } from "./outline.ts";
import { warnOfEscapesInJsonPaths } from "./two-readings.ts";

/** JSON and JSONC may use JSON5's syntax too. Strict JSON needs no library. */
export function parseAnyJson(document: Document, onLostBackslash: Document["warn"]): Parsed {
  const outline = (): Spot | undefined => outlineJson(document, onLostBackslash);
  const parsed = parseJson(document, () => readOutline(document, outline));
  warnOfEscapesInJsonPaths(document);
  return parsed;
}

export function outlineJson(
  document: Document,
  onLostBackslash?: Document["warn"],
): Spot | undefined {
  function spotOf(node: ValueNode, path: Keys, head = node.loc.start.offset): Spot {
    const [start, end] = [node.loc.start.offset, node.loc.end.offset];
    const spot: Spot = { key: String(path.at(-1)), head, start, end, members: [] };
    if (node.type === "Array") {
      spot.members = node.elements.map(({ value }, index) => spotOf(value, [...path, index]));
      spot.isList = true;
    } else if (node.type === "Object") {
      spot.members = node.members.map((member) =>
        spotOf(member.value, [...path, keyOf(document, member)], member.loc.start.offset),
      );
      spot.byKey = indexByKey(document, path, spot.members);
    } else return Object.assign(spot, leafOf(document, node));
    spot.style = "flow";
    return spot;
  }
  const root = composeJson(document, onLostBackslash);
  return root && spotOf(root, []);
}

function leafOf(document: Document, node: ValueNode): Leaf {
  if (node.type === "Null") return { scalar: null };
  if (node.type === "NaN") return { scalar: Number.NaN };
  if (node.type === "String" || node.type === "Boolean") return { scalar: node.value };
  const text = document.text.slice(node.loc.start.offset, node.loc.end.offset);
  // `Number` takes no sign before a hexadecimal number.
  const digits = text.replace(/^[+-]/, "");
  const size = exactNumber(digits) ?? Number(digits);
  if (Number.isNaN(size))
    document.fail("invalid JSON: this is no number", document.position(node.loc.start.offset));
  return numberLeaf(text[0] === "-" ? -size : size, text);
}
