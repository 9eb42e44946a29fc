import { lineEnd, lineStart, type Spot } from "./outline.ts";
import type { Layout } from "./render.ts";

/** Collects changes to a text by their offsets in the original, and makes them all at once. */
export class Splicer {
  private readonly changes: [start: number, end: number, text: string][] = [];

  constructor(
    readonly text: string,
    readonly layout: Layout,
  ) {}

  replace(start: number, end: number, text = ""): void {
    this.changes.push([start, end, text]);
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  /** The white space that starts the line of `at`. */
  indentAt(at: number): string {
    return /^[ \t]*/.exec(this.text.slice(lineStart(this.text, at), at))?.[0] ?? "";
  }

  startsLine(at: number): boolean {
    return lineStart(this.text, at) + this.indentAt(at).length === at;
  }

  /** Takes out a member up to `end`, and its line if nothing else is on it. Its comments stay. */
  remove(spot: Spot, end: number, isAtTail = false): void {
    const { text, layout } = this;
    const comments = this.commentsIn(spot).map(
      (comment) => comment + layout.eol + this.indentAt(spot.head),
    );
    const after = end + (/^[ \t]*/.exec(text.slice(end, lineEnd(text, end)))?.[0].length ?? 0);
    if (isAtTail && !comments.length && !this.startsLine(spot.head)) {
      // The space before the closing bracket stays, and the one after the previous comma goes.
      const space = /[ \t]*$/.exec(text.slice(Math.max(0, spot.head - 80), spot.head))?.[0] ?? "";
      this.replace(spot.head - space.length, end);
    } else if (after < lineEnd(text, end) || !this.startsLine(spot.head)) {
      this.replace(spot.head, after, comments.join(""));
    } else if (comments.length) {
      this.replace(spot.head, after, comments.join("").trimEnd());
    } else {
      const start = lineStart(text, spot.head);
      // The line end before it goes, so that text added after the last member still has its own.
      const from = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
      if (start) this.replace(from, after);
      else this.replace(0, Math.min(after + layout.eol.length, text.length));
    }
  }

  /** Moves the comments inside a value that is about to be replaced to the lines above it. */
  rescueComments(spot: Spot): void {
    const indent = this.indentAt(spot.head);
    const at = lineStart(this.text, spot.head) + indent.length;
    for (const comment of this.commentsIn(spot))
      this.insert(at, comment + this.layout.eol + indent);
  }

  /** Between a value's members there is only punctuation and comments. */
  private commentsIn(spot: Spot): string[] {
    const pattern = this.layout.isYaml ? /(?<=\s)#.*/g : /\/\/.*|\/\*[\s\S]*?\*\//g;
    const gap = (start: number, end: number): string[] =>
      this.text.slice(start, end).match(pattern) ?? [];
    const afterKey =
      /^("(\\.|[^"\\])*"|'[^']*')?/.exec(this.text.slice(spot.head, spot.start))?.[0].length ?? 0;
    const comments = gap(spot.head + afterKey, spot.start);
    if (!spot.style) return comments;
    let at = spot.start;
    for (const member of spot.members) {
      comments.push(...gap(at, member.head), ...this.commentsIn(member));
      at = member.end;
    }
    return [...comments, ...gap(at, spot.end)];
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
