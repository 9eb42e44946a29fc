import type { ValueNode } from "@humanwhocodes/momoa";
import type { Document } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { ParsedNode } from "yaml";
import { composeJson, keyOf as jsonKeyOf } from "../formats/json-tree.ts";
import { composeYaml, keyOf } from "../formats/yaml-tree.ts";

/** Where one value stands in a file's text, and its members if it has any. */
export interface Spot {
  key: string;
  /** Where its key, or the dash of a YAML list item, starts. */
  head: number;
  start: number;
  end: number;
  /** `flow` is written in brackets, and `block` by indentation. */
  style?: "flow" | "block";
  members: Spot[];
}

export function outlineJson(document: Document): Spot | undefined {
  const spotOf = (node: ValueNode, key: string, head: number): Spot => {
    const place = { key, head, start: node.loc.start.offset, end: node.loc.end.offset };
    if (node.type !== "Object" && node.type !== "Array") return { ...place, members: [] };
    const members = (node.type === "Object" ? node.members : node.elements).map((child, index) => {
      const name = child.type === "Member" ? jsonKeyOf(document, child) : String(index);
      return spotOf(child.value, name, child.loc.start.offset);
    });
    return { ...place, style: "flow", members };
  };
  const root = composeJson(document);
  return root && spotOf(root, "", root.loc.start.offset);
}

export function outlineYaml(document: Document): Spot | undefined {
  const { isMap, isScalar, isSeq } = yaml();
  const { text } = document;
  const spotOf = (node: ParsedNode, key: string, head: number): Spot => {
    const [start, end] = node.range;
    if (!isMap(node) && !isSeq(node)) {
      // A block scalar's range takes in its last line end.
      return {
        key,
        head,
        start,
        end: start + text.slice(start, end).replace(/[ \t\r\n]+$/, "").length,
        members: [],
      };
    }
    const members = isSeq(node)
      ? node.items.map((item, index) =>
          spotOf(item, String(index), node.flow ? item.range[0] : dashBefore(item)),
        )
      : node.items.flatMap(({ key, value }) =>
          isScalar(key) && value ? [spotOf(value, keyOf(key), key.range[0])] : [],
        );
    if (node.flow) return { key, head, start, end, style: "flow", members };
    return { key, head, start, end: members.at(-1)?.end ?? end, style: "block", members };
  };
  const dashBefore = ({ range: [start] }: ParsedNode): number => {
    let dash = text.lastIndexOf("-", start - 1);
    // Passes over hyphens in an anchor's name or in a comment.
    while (dash > 0 && !isItemDash(text, dash)) dash = text.lastIndexOf("-", dash - 1);
    return dash;
  };
  const { contents } = composeYaml(document);
  return contents && isMap(contents) ? spotOf(contents, "", contents.range[0]) : undefined;
}

function isItemDash(text: string, at: number): boolean {
  return /^[\s-]*$/.test(text.slice(lineStart(text, at), at)) && /^\s?$/.test(text.charAt(at + 1));
}

const BLANK = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

/** Passes over white space and JSON's comments. */
export function skipBlank(text: string, from: number): number {
  BLANK.lastIndex = from;
  BLANK.test(text);
  return BLANK.lastIndex;
}

export function lineStart(text: string, at: number): number {
  let start = at;
  while (start > 0 && !/[\r\n]/.test(text[start - 1] as string)) start--;
  return start;
}

export function lineEnd(text: string, at: number): number {
  let end = at;
  while (end < text.length && !/[\r\n]/.test(text[end] as string)) end++;
  return end;
}
