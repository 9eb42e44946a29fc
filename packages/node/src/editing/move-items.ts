import { lineEnd, matchAt, type Spot } from "../formats/outline.ts";
import type { Difference } from "./difference.ts";
import type { Splicer } from "./splice.ts";

const COMMA = /[ \t]*,/y;
export const ONLY_COMMENT = /^\s*($|\/\/|#|\/\*((?!\*\/).)*\*\/\s*$)/;

/** Gives each slot the text of its new item. On lines of their own, items take their comments along. */
export function moveItems(splicer: Splicer, { moved }: Difference): void {
  const { text } = splicer;
  const restOfLine = ({ end }: Spot): [number, number] => [
    end + matchAt(COMMA, text, end).length,
    lineEnd(text, end),
  ];
  const haveOwnLines = moved.every(
    ([slot]) => splicer.startsLine(slot.head) && ONLY_COMMENT.test(text.slice(...restOfLine(slot))),
  );
  const startOf = ({ head }: Spot): number => (haveOwnLines ? splicer.aboveComments(head) : head);
  for (const [slot, item] of moved) {
    const gap = text[slot.end] === "#" && !haveOwnLines ? " " : "";
    splicer.replace(startOf(slot), slot.end, text.slice(startOf(item), item.end) + gap);
    if (haveOwnLines)
      splicer.replace(...restOfLine(slot), text.slice(...restOfLine(item)).replace(/^#/, " #"));
  }
}
