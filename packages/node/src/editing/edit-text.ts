import { type Container, equal, isContainer } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { type Difference, differenceOf } from "./difference.ts";
import { lineEnd, lineStart, outlineJson, outlineYaml, type Spot, skipBlank } from "./outline.ts";
import {
  blockMember,
  blockValue,
  flow,
  hasMembers,
  inline,
  layoutOf,
  yamlScalar,
} from "./render.ts";
import { Splicer } from "./splice.ts";

/**
 * Changes the text of just those values that differ between `before` and `after`. Printing a parsed
 * tree again would also respell and refold what was not touched.
 */
export function editText(
  document: Document,
  isYaml: boolean,
  before: unknown,
  after: Container,
  spellings: ReadonlyMap<unknown, string> = new Map(),
): string {
  const { text } = document;
  const layout = layoutOf(text, isYaml, spellings);
  const root = isYaml ? outlineYaml(document) : outlineJson(document);
  if (!root) {
    const members = Object.entries(after).map(([key, value]) =>
      blockMember(key, value, "", layout),
    );
    const body = isYaml ? members.join(layout.eol) : flow(after, "", layout);
    return text + (/[^\r\n]$/.test(text) ? layout.eol : "") + body + layout.eol;
  }
  const splicer = new Splicer(text, layout);
  if (root.style === "block")
    editBlock(splicer, root, differenceOf(root, before as Container, after));
  else editValue(splicer, root, before, after, undefined);
  return splicer.result();
}

function editValue(
  splicer: Splicer,
  spot: Spot,
  before: unknown,
  after: unknown,
  parent: Spot | undefined,
): void {
  if (equal(before, after)) return;
  const [first] = spot.members;
  if (
    !first ||
    !isContainer(before) ||
    !isContainer(after) ||
    Array.isArray(before) !== Array.isArray(after)
  ) {
    replaceValue(splicer, spot, after, parent);
    return;
  }
  const difference = differenceOf(spot, before, after);
  // A block cannot be empty, and the first key of a list item holds the dash's line.
  const losesLine =
    !splicer.startsLine(first.head) && (difference.removed.has(first) || !difference.anchor);
  if (spot.style === "flow") editFlow(splicer, spot, difference);
  else if (hasMembers(after) && !losesLine) editBlock(splicer, spot, difference);
  else replaceValue(splicer, spot, after, parent);
}

function replaceValue(
  splicer: Splicer,
  spot: Spot,
  value: unknown,
  parent: Spot | undefined,
): void {
  const { text, layout } = splicer;
  const old = text.slice(spot.start, spot.end);
  const isSimple = !spot.style && /^[^|>][^\r\n]*$/.test(old) && !hasMembers(value);
  if (parent?.style === "block" && !isSimple) {
    splicer.rescueComments(spot);
    const lead =
      /^(-(?=\s|$)|"(\\.|[^"\\])*"\s*:|'(''|[^'])*'\s*:|.*?:(?=\s|$))/.exec(
        text.slice(spot.head, spot.start),
      )?.[0] ?? "";
    // The comment after an empty value must not end up touching the new one.
    const gap = text[spot.end] === "#" ? " " : "";
    splicer.replace(
      spot.head + lead.length,
      spot.end,
      blockValue(lead === "-", value, columnOf(text, spot), layout) + gap,
    );
    return;
  }
  if (spot.style) splicer.rescueComments({ ...spot, head: spot.start });
  const keepsQuotes =
    typeof value === "string" && old[0] === "'" && /^[^'\\\p{C}\u2028\u2029]*$/u.test(value);
  const spreads = !layout.isYaml && (!parent || splicer.startsLine(spot.head));
  const rendered = keepsQuotes
    ? `'${value}'`
    : layout.isYaml && old[0] !== '"'
      ? yamlScalar(value)
      : spreads
        ? flow(value, splicer.indentAt(spot.head), layout)
        : inline(value);
  splicer.replace(spot.start, spot.end, layout.spellings.get(value) ?? rendered);
}

function columnOf(text: string, { head }: Spot): string {
  return " ".repeat(head - lineStart(text, head));
}

function editBlock(
  splicer: Splicer,
  spot: Spot,
  { kept, removed, added, anchor }: Difference,
): void {
  const { text, layout } = splicer;
  const first = spot.members[0] as Spot;
  const indent = columnOf(text, first);
  for (const [member, before, after] of kept) editValue(splicer, member, before, after, spot);
  for (const member of removed) splicer.remove(member, member.end);
  for (const [key, value] of added) {
    const member = blockMember(key, value, indent, layout);
    if (anchor) splicer.insert(lineEnd(text, anchor.end), layout.eol + indent + member);
    else splicer.insert(first.head, member + layout.eol + indent);
  }
}

function editFlow(
  splicer: Splicer,
  spot: Spot,
  { kept, removed, added, anchor }: Difference,
): void {
  const { text, layout } = splicer;
  const { members } = spot;
  for (const [member, before, after] of kept) editValue(splicer, member, before, after, spot);
  const commaAfter = (member: Spot): number | undefined => {
    const at = skipBlank(text, member.end);
    return text[at] === "," ? at : undefined;
  };
  const last = members.at(-1) as Spot;
  const hasTrailingComma = commaAfter(last) !== undefined;
  const addsAtEnd = added.length > 0 && anchor === last;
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

  const model = anchor ?? (members[0] as Spot);
  const indent = splicer.indentAt(model.head);
  const ownLine = splicer.startsLine(model.head) && lineEnd(text, model.end) < spot.end;
  const gap = ownLine ? layout.eol + indent : " ";
  const texts = added.map(
    ([key, value]) =>
      (key === undefined ? "" : `${inline(key)}: `) +
      (ownLine || !hasMembers(value) ? flow(value, indent, layout) : inline(value)),
  );
  if (!texts.length) return;
  const joined = texts.join(`,${gap}`);
  if (!addsAtEnd) {
    const next = members[anchor ? members.indexOf(anchor) + 1 : 0] as Spot;
    splicer.insert(next.head, `${joined},${gap}`);
    return;
  }
  // After the last member's own comment, if that runs to the end of its line.
  const end = (commaAfter(last) ?? last.end - 1) + 1;
  const rest = text.slice(end, lineEnd(text, end));
  const at = ownLine && /^\s*($|\/\/|#|\/\*.*\*\/\s*$)/.test(rest) ? end + rest.length : end;
  splicer.insert(at, gap + joined + (hasTrailingComma ? "," : ""));
}
