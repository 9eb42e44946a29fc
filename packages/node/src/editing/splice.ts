import type { Document } from "@valiconf/load";
import { lineEnd, matchAt, type Spot } from "../formats/outline.ts";
import type { Layout, StoreFormat } from "./render.ts";

const SPACES = /[ \t]*/y;
// A line that starts like a comment may also be the last of a string.
const COMMENT_LINE = /[ \t]*(?:#(?!.*(?:"""|'''))|\/\/|\/\*(?:(?!\*\/).)*\*\/[ \t]*$)/my;
// A key in quotes or an anchor is matched too, so that nothing in it is taken for a comment.
const JSON_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*[\s\S]*?\*\//g;
const HASH_COMMENT = /[&!]\S*|"(?:\\.|[^"\\])*"|'[^']*'|#.*/g;

/** How many blank and comment lines a removed key left above its place. */
export type Gap = [key: string, lines: number];

export interface EditOptions {
  spellings?: Layout["spellings"];
  /** Is given each gap that the edit leaves. */
  onGap?: (gap: Gap) => void;
  /** Given for an undo, whose new keys go back where they stood, and not last. */
  gapsToFill?: readonly Gap[];
}

/** Collects changes to a text by their offsets in the original, and makes them all at once. */
export class Splicer {
  private readonly changes: [start: number, end: number, text: string][] = [];
  readonly text: string;
  readonly layout: Layout;
  readonly isUndo: boolean;
  /** For each key, in the order of the text, as several objects may have it. */
  private readonly gaps = new Map<string, number[]>();
  private lastRemoved = { lineEnd: Number.NaN, lines: 0 };

  constructor(
    private readonly document: Document,
    format: StoreFormat,
    private readonly options: EditOptions = {},
  ) {
    this.text = document.text;
    const eol = /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
    const step = /^([ \t]+)["'\w$]/m.exec(this.text)?.[1] ?? "  ";
    this.layout = { format, eol, step, spellings: options.spellings ?? new Map() };
    this.isUndo = options.gapsToFill !== undefined;
    for (const [key, lines] of options.gapsToFill ?? []) {
      if (!this.gaps.has(key)) this.gaps.set(key, []);
      this.gaps.get(key)?.push(lines);
    }
  }

  replace(start: number, end: number, text = ""): void {
    this.changes.push([start, end, text]);
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  /** Looked up, as a search would cross a long line again for each value on it. */
  lineStart(at: number): number {
    return at + 1 - (this.document.position(at).column as number);
  }

  /** The white space that starts the line of `at`. */
  indentAt(at: number): string {
    return matchAt(SPACES, this.text, this.lineStart(at));
  }

  /** As many spaces as there are characters before `at` on its line. */
  columnAt(at: number): string {
    return " ".repeat(at - this.lineStart(at));
  }

  startsLine(at: number): boolean {
    return this.lineStart(at) + this.indentAt(at).length === at;
  }

  /** Where the comments right above `head` start. They are about it, so nothing goes between. */
  aboveComments(head: number): number {
    let start = this.blockCommentTo(head) ?? head;
    while (this.startsLine(start) && this.lineStart(start) > 0) {
      const above = this.lineStart(this.lineStart(start) - 1);
      const next = matchAt(COMMENT_LINE, this.text, above)
        ? above + this.indentAt(above).length
        : this.blockCommentTo(lineEnd(this.text, above));
      if (next === undefined || !this.startsLine(next)) break;
      start = next;
    }
    return start;
  }

  /** The start of the block comment that ends at `at`, or with only spaces before it. */
  private blockCommentTo(at: number): number | undefined {
    const { text } = this;
    let end = at;
    while (text[end - 1] === " " || text[end - 1] === "\t") end--;
    if (!this.layout.format.startsWith("json") || !text.startsWith("*/", end - 2)) return undefined;
    // Its own words may look like a start too, as in `src/*`.
    const from = text.lastIndexOf("*/", end - 3) + 1;
    const starts = [...text.slice(from, end - 2).matchAll(/\/\*/g)].map(
      ({ index }) => from + index,
    );
    return starts.find((start) => this.startsLine(start)) ?? starts.at(-1);
  }

  /** The blank and comment lines above `head`, and the end of the line above them, or -1 at the top. */
  gapAbove(head: number): { top: number; lines: number } {
    let start = this.lineStart(head);
    let lines = 0;
    for (; start > 0; lines++) {
      const above = this.lineStart(start - 1);
      if (!this.isGapLine(above)) return { top: lineEnd(this.text, above), lines };
      start = above;
    }
    return { top: -1, lines };
  }

  /** Adds lines after the line that ends at `top`, and after those that `key` left there. */
  insertLines(top: number, key: string | undefined, lines: string): void {
    const { text, layout } = this;
    let at = top;
    for (let left = this.gaps.get(key as string)?.shift() ?? 0; left > 0; left--) {
      const next = at + (text.startsWith("\r\n", at) && at >= 0 ? 2 : 1);
      if (next >= text.length || !this.isGapLine(next)) break;
      at = lineEnd(text, next);
    }
    if (at < 0) this.insert(0, lines + layout.eol);
    else this.insert(at, layout.eol + lines);
  }

  private isGapLine(start: number): boolean {
    const isBlank = start + this.indentAt(start).length === lineEnd(this.text, start);
    return isBlank || matchAt(COMMENT_LINE, this.text, start) !== "";
  }

  /** The comments in and after a member become lines of the gap, as do those of one removed above it. */
  private noteGap(spot: Spot, commentLines: number): void {
    if (!this.options.onGap || !this.startsLine(spot.head)) return;
    const { top, lines: own } = this.gapAbove(spot.head);
    const carried = top === this.lastRemoved.lineEnd ? this.lastRemoved.lines : 0;
    const lines = carried + own + commentLines;
    this.lastRemoved = { lineEnd: lineEnd(this.text, spot.end), lines };
    this.options.onGap([spot.key, lines]);
  }

  /** Takes out a member up to `end`, and its line if nothing else is on it. Its comments stay. */
  remove(spot: Spot, end: number, isAtTail = false): void {
    const { text, layout } = this;
    const comments = this.commentsIn(spot).map(
      (comment) => comment + layout.eol + this.indentAt(spot.head),
    );
    const after = end + matchAt(SPACES, text, end).length;
    const endsLine = /^[\r\n]?$/.test(text.charAt(after));
    this.noteGap(spot, comments.length + (endsLine ? 0 : 1));
    if (isAtTail && !comments.length && !this.startsLine(spot.head)) {
      // The space before the closing bracket stays, and the one after the previous comma goes.
      const space = /[ \t]*$/.exec(text.slice(Math.max(0, spot.head - 80), spot.head))?.[0] ?? "";
      this.replace(spot.head - space.length, end);
    } else if (!endsLine || !this.startsLine(spot.head)) {
      this.replace(spot.head, after, comments.join(""));
    } else if (comments.length) {
      this.replace(spot.head, after, comments.join("").trimEnd());
    } else {
      const start = this.lineStart(spot.head);
      // The line end before it goes, so that text added after the last member still has its own.
      const from = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
      if (start) this.replace(from, after);
      else this.replace(0, Math.min(after + layout.eol.length, text.length));
    }
  }

  /** Moves the comments inside a value that is about to be replaced to the lines above it. */
  rescueComments(spot: Spot, comments: string[] = this.commentsIn(spot)): void {
    const indent = this.indentAt(spot.head);
    const at = this.lineStart(spot.head) + indent.length;
    for (const comment of comments) this.insert(at, comment + this.layout.eol + indent);
  }

  /** Between a value's members there is only punctuation and comments. */
  commentsIn(spot: Spot, comments: string[] = []): string[] {
    const { text, layout } = this;
    const pattern = layout.format.startsWith("json") ? JSON_COMMENT : HASH_COMMENT;
    const collect = (start: number, end: number): void => {
      for (const [found] of text.slice(start, end).matchAll(pattern))
        if (/^[#/]/.test(found)) comments.push(found);
    };
    collect(Math.max(spot.head, Math.min(spot.yaml?.leadEnd ?? 0, spot.start)), spot.start);
    if (spot.yaml?.isBlockText) collect(spot.start, lineEnd(text, spot.start));
    if (!spot.style) return comments;
    let at = spot.start;
    for (const member of spot.members) {
      collect(at, member.head);
      this.commentsIn(member, comments);
      at = member.end;
    }
    collect(at, spot.end);
    return comments;
  }

  result(): string {
    let result = "";
    let at = 0;
    for (const [start, end, text] of this.changes.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      result += this.text.slice(at, Math.max(at, start)) + text;
      at = Math.max(at, end);
    }
    return result + this.text.slice(at);
  }
}
