import type { MemberNode, ValueNode } from "@humanwhocodes/momoa";
import type { Keys } from "@valiconf/core/loader";
import { type Document, exactNumber, type Parsed, parseJson } from "@valiconf/load";
import { composeJson, keyOf, LOST_BACKSLASH, lostBackslashIn } from "./json-tree.ts";
import { indexByKey, type Leaf, numberLeaf, readOutline, type Spot } from "./outline.ts";
import { doubtOfPath, mayHaveEscapedPath } from "./two-readings.ts";

/** JSON and JSONC may use JSON5's syntax too. Strict JSON needs no library. */
export function parseAnyJson(document: Document, format: "json" | "json5"): Parsed {
  const readSlowly = (): Parsed => readOutline(document, () => outlineJson(document, format));
  return mayHaveEscapedPath(document.text) ? readSlowly() : parseJson(document, readSlowly);
}

export function outlineJson(
  document: Document,
  format: "json" | "json5" = "json5",
): Spot | undefined {
  /** JSON5 allows a backslash that means nothing, so there it is only a doubt. */
  function doubtOf({ type, loc }: ValueNode | MemberNode["name"]): string | undefined {
    if (type !== "String") return undefined;
    const written = document.text.slice(loc.start.offset, loc.end.offset);
    const lost = lostBackslashIn(written);
    if (lost === undefined) return doubtOfPath(written);
    if (format === "json5") return LOST_BACKSLASH;
    return document.fail(LOST_BACKSLASH, document.position(loc.start.offset + lost));
  }

  /** A doubt of a key holds for every value under it. */
  function spotOf(node: ValueNode, path: Keys, head: number, keyDoubt?: string): Spot {
    const [start, end] = [node.loc.start.offset, node.loc.end.offset];
    const spot: Spot = { key: String(path.at(-1)), head, start, end, members: [] };
    if (node.type === "Array") {
      spot.members = node.elements.map(({ value }, index) =>
        spotOf(value, [...path, index], value.loc.start.offset, keyDoubt),
      );
      spot.isList = true;
    } else if (node.type === "Object") {
      spot.members = node.members.map((member) =>
        spotOf(
          member.value,
          [...path, keyOf(document, member)],
          member.loc.start.offset,
          doubtOf(member.name) ?? keyDoubt,
        ),
      );
      spot.byKey = indexByKey(document, path, spot.members);
    } else return Object.assign(spot, leafOf(document, node), { doubt: doubtOf(node) ?? keyDoubt });
    spot.style = "flow";
    return spot;
  }
  const root = composeJson(document);
  return root && spotOf(root, [], root.loc.start.offset);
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
