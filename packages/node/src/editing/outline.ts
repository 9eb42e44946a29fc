import type { ValueNode } from "@humanwhocodes/momoa";
import type { Document } from "@valiconf/load";
import { composeJson, keyOf } from "../formats/json-tree.ts";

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
  /** Text under `|` or `>`. */
  isBlockText?: boolean;
  isList?: boolean;
  scalar?: unknown;
}

export function outlineJson(document: Document): Spot | undefined {
  const spotOf = (node: ValueNode, key: string, head: number): Spot => {
    const place = { key, head, start: node.loc.start.offset, end: node.loc.end.offset };
    if (node.type !== "Object" && node.type !== "Array") return { ...place, members: [] };
    const members = (node.type === "Object" ? node.members : node.elements).map((child, index) => {
      const name = child.type === "Member" ? keyOf(document, child) : String(index);
      return spotOf(child.value, name, child.loc.start.offset);
    });
    return { ...place, style: "flow", members };
  };
  const root = composeJson(document);
  return root && spotOf(root, "", root.loc.start.offset);
}

const BLANK = /(?:\s+|#.*|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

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
  let end = at;
  while (end < text.length && !/[\r\n]/.test(text[end] as string)) end++;
  return end;
}
