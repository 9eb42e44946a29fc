// Which comments belong to a key, and so go wherever it goes.
import { lineEnd, matchAt, type Spot } from "../formats/outline.ts";
import type { Splicer } from "./splice.ts";

/** A member's text from `start` to `end`, in its parts. Its key starts at the spot's `head`. */
export interface Extent {
  start: number;
  /** After any comment that stands before the comma. */
  valueEnd: number;
  comma: string;
  /** The comments that follow, with the space before them. */
  tail: string;
  end: number;
  /** Nothing else follows on its line. */
  endsLine: boolean;
}

const BLOCK = String.raw`/\*(?:[^*]|\*(?!/))*\*/`;
const BEFORE_COMMA = new RegExp(`(?:[ \\t]*${BLOCK})+(?=[ \\t]*[,}\\]])`, "y");
const REST = new RegExp(`([ \\t]*,)?((?:[ \\t]*${BLOCK})*(?:[ \\t]*(?:#|//).*)?)[ \\t]*$`, "my");
const NEXT_COMMENT_LINE = /(?:\r\n?|\n)[ \t]*#.*/y;
/** These speak to an editor of the whole file. */
const DIRECTIVE = /#(?:!|:schema| *yaml-language-server:)/y;

export function extentOf(splicer: Splicer, { head, end }: Spot): Extent {
  const { text, layout } = splicer;
  // In YAML, a comment that is indented further than a key is inside the key above it.
  const isInside = (at: number): boolean =>
    layout.format === "yaml" && splicer.indentAt(at).length > splicer.columnAt(head).length;

  let start = splicer.aboveComments(head);
  while (start < head && (isInside(start) || matchAt(DIRECTIVE, text, start))) {
    const end = lineEnd(text, start);
    start = end + matchAt(/\s*/y, text, end).length;
  }
  const valueEnd = end + matchAt(BEFORE_COMMA, text, end).length;
  REST.lastIndex = valueEnd;
  const found = REST.exec(text);
  const [rest = "", comma = "", comment = ""] = found ?? [];
  const extent = { start, valueEnd, comma, tail: comment, end: valueEnd + rest.length };
  for (;;) {
    const line = found && matchAt(NEXT_COMMENT_LINE, text, extent.end);
    if (!line || !isInside(extent.end + line.length)) return { ...extent, endsLine: !!found };
    extent.tail += line;
    extent.end += line.length;
  }
}
