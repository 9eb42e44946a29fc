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

/** Each JSON document's outline. Making one costs more than all the rest of a saved write. */
const outlines = /* @__PURE__ */ new WeakMap<Document, Spot>();

export function outlineJson(document: Document): Spot | undefined {
  const spotOf = (node: ValueNode, key: string, head: number): Spot => {
    const [start, end] = [node.loc.start.offset, node.loc.end.offset];
    if (node.type !== "Object" && node.type !== "Array")
      return { key, head, start, end, members: [] };
    const members = (node.type === "Object" ? node.members : node.elements).map((child, index) => {
      const name = child.type === "Member" ? keyOf(document, child) : String(index);
      return spotOf(child.value, name, child.loc.start.offset);
    });
    return { key, head, start, end, style: "flow", members };
  };
  if (!outlines.has(document)) {
    const root = composeJson(document);
    if (root) outlines.set(document, spotOf(root, "", root.loc.start.offset));
  }
  return outlines.get(document);
}

const SINGLE_VALUE = /^(?:[\w.+-]+|"[^"\\\r\n]*")$/;

/** Hands the outline on to the edited document, if only one single value differs between the two. */
export function passOnOutline(old: Document, edited: Document): void {
  const root = outlines.get(old);
  const growth = edited.text.length - old.text.length;
  const spot = root && firstChanged(root, old.text, edited.text);
  if (!spot || spot.style) return;
  const isRestSame = edited.text.slice(spot.end + growth) === old.text.slice(spot.end);
  if (!isRestSame || !SINGLE_VALUE.test(edited.text.slice(spot.start, spot.end + growth))) return;
  shift(root, spot.end, growth);
  outlines.delete(old);
  outlines.set(edited, root);
}

/** The innermost value at which two texts start to differ. */
function firstChanged(root: Spot, before: string, after: string): Spot {
  let at = 0;
  while (at < before.length && before.charCodeAt(at) === after.charCodeAt(at)) at++;
  const within = (spot: Spot): Spot => {
    const member = spot.members.find(({ start, end }) => start <= at && at <= end);
    return member ? within(member) : spot;
  };
  return within(root);
}

function shift(spot: Spot, from: number, by: number): void {
  if (spot.end < from) return;
  if (spot.head >= from) spot.head += by;
  if (spot.start >= from) spot.start += by;
  spot.end += by;
  for (const member of spot.members) shift(member, from, by);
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
