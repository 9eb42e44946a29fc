import { lineEnd, type Spot, skipBlank } from "../formats/outline.ts";
import type { Difference } from "./difference.ts";
import { moveItems, ONLY_COMMENT } from "./move-items.ts";
import { flow, flowKey, inline } from "./render.ts";
import type { Splicer } from "./splice.ts";

/** Puts in and takes out members of a value in brackets. */
export function editFlow(splicer: Splicer, spot: Spot, difference: Difference): void {
  const { removed, added } = difference;
  const { text, layout } = splicer;
  const { members } = spot;
  const commaAfter = (member: Spot): number | undefined => {
    const at = skipBlank(text, member.end);
    return text[at] === "," ? at : undefined;
  };
  const last = members.at(-1);
  if (!last) {
    addAfterComments(splicer, spot, difference);
    return;
  }
  const hasTrailingComma = commaAfter(last) !== undefined;
  const addsAtEnd = added.at(-1)?.[2] === last;
  const lastKept = members.findLast((member) => !removed.has(member));
  for (const member of members) {
    const comma = commaAfter(member);
    const endsList = member === lastKept && !addsAtEnd && !hasTrailingComma;
    if (removed.has(member)) {
      const touches = comma !== undefined && !text.slice(member.end, comma).trim();
      splicer.remove(
        member,
        touches ? comma + 1 : member.end,
        member.head > (lastKept?.head ?? -1),
      );
      if (comma !== undefined && !touches) splicer.replace(comma, comma + 1);
    } else if (comma === undefined) {
      if (!endsList) splicer.insert(member.end, ",");
    } else if (endsList) splicer.replace(comma, comma + 1);
  }

  moveItems(splicer, difference);

  const following = new Map(members.map((next, index) => [members[index - 1], next]));
  for (const [index, [key, value, previous]] of added.entries()) {
    const model = previous ?? (members[0] as Spot);
    const indent = splicer.indentAt(model.head);
    const ownLine = splicer.startsLine(model.head) && lineEnd(text, model.end) < spot.end;
    const gap = ownLine ? layout.eol + indent : " ";
    const member =
      flowKey(key, layout) + (ownLine ? flow(value, indent, layout) : inline(value, layout));
    if (previous !== last) {
      const { head } = following.get(previous) as Spot;
      if (key !== undefined && ownLine && splicer.startsLine(head)) {
        splicer.insertLines(splicer.gapAbove(head).top, key, `${indent}${member},`);
      } else splicer.insert(ownLine ? splicer.aboveComments(head) : head, `${member},${gap}`);
      continue;
    }
    // After the last member's own comment, if that runs to the end of its line.
    const end = (commaAfter(last) ?? last.end - 1) + 1;
    const rest = ownLine ? text.slice(end, lineEnd(text, end)) : "";
    const at = ONLY_COMMENT.test(rest) ? end + rest.length : end;
    const comma = hasTrailingComma || index < added.length - 1 ? "," : "";
    if (ownLine && at === lineEnd(text, at)) splicer.insertLines(at, key, indent + member + comma);
    else splicer.insert(at, gap + member + comma);
  }
}

/** Fills brackets that hold only comments. */
function addAfterComments(splicer: Splicer, spot: Spot, { added }: Difference): void {
  const { text, layout } = splicer;
  const outer = spot.yaml ? splicer.columnAt(spot.head) : splicer.indentAt(spot.head);
  const indent = outer + layout.step;
  const lines = added.map(
    ([key, value]) => layout.eol + indent + flowKey(key, layout) + flow(value, indent, layout),
  );
  splicer.insert(text.slice(0, spot.end - 1).trimEnd().length, lines.join(","));
}
