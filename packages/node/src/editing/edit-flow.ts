import type { Difference } from "./difference.ts";
import { lineEnd, type Spot, skipBlank } from "./outline.ts";
import { flow, flowKey, inline } from "./render.ts";
import type { Splicer } from "./splice.ts";

/** Puts in and takes out members of a value in brackets. */
export function editFlow(
  splicer: Splicer,
  spot: Spot,
  { removed, added, previous }: Difference,
): void {
  const { text, layout } = splicer;
  const { members } = spot;
  const commaAfter = (member: Spot): number | undefined => {
    const at = skipBlank(text, member.end);
    return text[at] === "," ? at : undefined;
  };
  const last = members.at(-1) as Spot;
  const hasTrailingComma = commaAfter(last) !== undefined;
  const addsAtEnd = added.length > 0 && previous === last;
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

  const model = previous ?? (members[0] as Spot);
  const indent = splicer.indentAt(model.head);
  const ownLine = splicer.startsLine(model.head) && lineEnd(text, model.end) < spot.end;
  const gap = ownLine ? layout.eol + indent : " ";
  const texts = added.map(
    ([key, value]) =>
      flowKey(key, layout) + (ownLine ? flow(value, indent, layout) : inline(value, layout)),
  );
  if (!texts.length) return;
  const joined = texts.join(`,${gap}`);
  if (!addsAtEnd) {
    const next = members[previous ? members.indexOf(previous) + 1 : 0] as Spot;
    splicer.insert(next.head, `${joined},${gap}`);
    return;
  }
  // After the last member's own comment, if that runs to the end of its line.
  const end = (commaAfter(last) ?? last.end - 1) + 1;
  const rest = ownLine ? text.slice(end, lineEnd(text, end)) : "";
  const at = /^\s*($|\/\/|#|\/\*.*\*\/\s*$)/.test(rest) ? end + rest.length : end;
  splicer.insert(at, gap + joined + (hasTrailingComma ? "," : ""));
}
