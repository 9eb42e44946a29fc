// YAML that is laid out by indentation.

import { lineEnd, matchAt, type Spot, type YamlDetails } from "../formats/outline.ts";
import type { Difference } from "./difference.ts";
import { moveItems } from "./move-items.ts";
import { blockMember, blockValue, hasMembers } from "./render.ts";
import type { Splicer } from "./splice.ts";

/** All that can stand before a comment on the line of a key whose value is on the next lines. */
const BEFORE_COMMENT = /(?:[ \t]+[&!]\S*)*(?:[ \t]+(?:[|>][-+\d]*|[[{]))?(?=[ \t]+#)/y;
const BLANK_LINES = /(?:(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n]))*/y;
const LINE_END = /\r\n?|\n/y;

/** Puts in and takes out members. */
export function editBlock(splicer: Splicer, spot: Spot, difference: Difference): void {
  const { text, layout } = splicer;
  const { removed } = difference;
  const added = [...difference.added];
  const first = spot.members[0] as Spot;
  const indent = splicer.columnAt(first.head);
  moveItems(splicer, difference);

  // The first key of a list item shares the dash's line, which the next one takes over.
  let doneUntil = 0;
  if (removed.has(first) && !splicer.startsLine(first.head)) {
    const next = spot.members.find((member) => !removed.has(member));
    if (!next) {
      splicer.rescueComments(first);
      const [key, value] = added.shift() ?? [];
      const member = blockMember(key, value, indent, layout);
      splicer.replace(first.head, first.end, member + gapAt(text, first.end));
      doneUntil = first.head + 1;
    } else if (!text.slice(first.head, next.head).includes("#")) {
      splicer.replace(first.head, next.head);
      doneUntil = next.head;
    }
  }
  let above: Spot | undefined;
  for (const member of spot.members) {
    if (!removed.has(member)) above = member;
    else if (member.head >= doneUntil) {
      splicer.remove(member, member.end);
      if (above) keepOutOfBlockText(splicer, above, member);
    }
  }
  const gap = layout.eol + indent;
  for (const [key, value, previous] of added) {
    const member = blockMember(key, value, indent, layout);
    if (previous) splicer.insertLines(lineEnd(text, previous.end), key, indent + member);
    else if (key !== undefined && splicer.startsLine(first.head)) {
      splicer.insertLines(splicer.gapAbove(first.head).top, key, indent + member);
    } else splicer.insert(splicer.aboveComments(first.head), member + gap);
  }
}

/** What follows a removed member would become part of a block scalar above it. */
function keepOutOfBlockText(splicer: Splicer, above: Spot, removed: Spot): void {
  const { text } = splicer;
  let last = above;
  while (last.style === "block" && last.members.length) last = last.members.at(-1) as Spot;
  if (!last.yaml?.isBlockText) return;
  const end = lineEnd(text, removed.end);
  const blank = matchAt(BLANK_LINES, text, end);
  const keepsBlankLines = /^.\d?\+/.test(text.slice(last.start, last.start + 3));
  if (keepsBlankLines || /[ \t]/.test(blank)) splicer.replace(end, end + blank.length);
  const next = end + blank.length + matchAt(LINE_END, text, end + blank.length).length;
  const indent = splicer.indentAt(next);
  const column = splicer.columnAt(removed.head);
  if (text[next + indent.length] === "#" && indent.length > column.length)
    splicer.replace(next, next + indent.length, column);
}

/** Writes a member's whole value anew. Its anchor stays, and so does the comment on its first line. */
export function replaceInBlock(
  splicer: Splicer,
  spot: Spot,
  value: unknown,
  inList: boolean,
): void {
  const { text, layout } = splicer;
  const { leadEnd, anchor } = spot.yaml as YamlDetails;
  const indent = splicer.columnAt(spot.head);
  let rendered = blockValue(inList, value, indent, layout);
  // On the dash's line, the anchor would belong to the first key.
  if (anchor && inList && hasMembers(value)) rendered = `${layout.eol + indent} ${rendered}`;
  if (anchor) rendered = ` &${anchor}${rendered}`;
  const firstLine = rendered.slice(0, lineEnd(rendered, 0));
  const otherLines = rendered.slice(firstLine.length);

  const comments = splicer.commentsIn(spot);
  const commentStart = leadEnd + matchAt(BEFORE_COMMENT, text, leadEnd).length;
  const commentEnd = lineEnd(text, commentStart);
  const lastLineEnd = lineEnd(text, spot.end);
  if (commentEnd <= spot.end && matchAt(/[ \t]+#/y, text, commentStart)) {
    const endsInComment = text.slice(spot.end, lastLineEnd).includes("#");
    splicer.rescueComments(spot, comments.slice(1));
    splicer.replace(leadEnd, commentStart, firstLine);
    splicer.replace(commentEnd, spot.end, otherLines || (endsInComment ? layout.eol + indent : ""));
  } else {
    splicer.rescueComments(spot, comments);
    splicer.replace(leadEnd, spot.end, firstLine + gapAt(text, spot.end));
    splicer.insert(lastLineEnd, otherLines);
  }
}

/** The comment after an empty value must not end up touching the new one. */
function gapAt(text: string, end: number): string {
  return text[end] === "#" ? " " : "";
}
