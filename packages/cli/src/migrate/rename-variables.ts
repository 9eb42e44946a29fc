// Makes the renames that a .env file's layers went through in its text.
import { DEFAULT_MAX_DEPTH, valueAt } from "@valiconf/core/loader";
import { documentOf, type OldUse, type SourceLayer } from "@valiconf/load";
import { type Assignment, isEncrypted, lineEnd, parseDotenv } from "@valiconf/node/editing";
import { dotenvText } from "../generate/env-example.ts";
import { type Leave, NOT_WRITTEN_OUT, refuse } from "./by-hand.ts";

export interface Renaming {
  /** Each use, with the layer that has its value. */
  uses: Map<OldUse, SourceLayer>;
  /** The names that a `${NAME}` in any file refers to. */
  referred: Set<string>;
  leave: Leave;
}

export function assignmentsIn(text: string): Assignment[] {
  return parseDotenv(documentOf(text, DEFAULT_MAX_DEPTH, refuse));
}

export function renameVariables(text: string, { uses, referred, leave }: Renaming): string {
  const lines = assignmentsIn(text);
  const lastLines = new Map(lines.map((line) => [line.name, line]));
  const useOf = new Map<string | undefined, OldUse>();
  for (const use of uses.keys())
    if (!useOf.get(use.origin.name)?.newName) useOf.set(use.origin.name, use);

  /** By a line's name, the use that renames it, or nothing if it goes. */
  const fates = new Map<string, OldUse | undefined>();
  /** Of the names of one setting, the line whose value counts. */
  const holders = new Map(lastLines);
  for (const line of lastLines.values()) {
    const use = useOf.get(line.name);
    if (!use) continue;
    const reason = whyByHand(line, use, referred);
    const holder = holders.get(use.newName ?? "");
    if (reason) leave(use, reason);
    else if (use.isIgnored || (holder && !line.value)) fates.set(line.name, undefined);
    else if (holder && (holder.value || referred.has(holder.name)))
      leave(use, `${holder.name} is here too`);
    else {
      // A blank line under another name would come to hide this value.
      if (holder) fates.set(holder.name, undefined);
      fates.set(line.name, use);
      holders.set(use.newName as string, line);
    }
  }

  let result = "";
  let at = 0;
  for (const [index, line] of lines.entries()) {
    if (!fates.has(line.name)) continue;
    const use = fates.get(line.name);
    if (use) {
      const value = valueAt(uses.get(use)?.data, use.to) ?? "";
      const head = text.slice(line.start, line.offset);
      result +=
        text.slice(at, line.start) + head.replace(/[\w.-]+(?=\s*[=:])/, () => `${use.newName}`);
      result +=
        use.isConverted && line.value ? dotenvText(value) : text.slice(line.offset, line.end);
      at = line.end;
    } else {
      const previous = lines[index - 1];
      const free = Math.max(at, previous ? nextLine(text, previous.end) : 0);
      result += text.slice(at, free) + withoutLastComments(text.slice(free, line.start));
      at = nextLine(text, line.end);
    }
  }
  return result + text.slice(at);
}

function whyByHand(line: Assignment, use: OldUse, referred: Set<string>): string | undefined {
  const { name, value, literal } = line;
  if (referred.has(name)) return `a value refers to \${${name}}`;
  if (!use.newName && (!use.isIgnored || /^\s*[[{]/.test(value)))
    return "the old key is inside its value, or in the source's options";
  const isIndirect =
    (!literal && value.includes("${")) || isEncrypted(value) || name.endsWith("_FILE");
  return use.isConverted && !use.isIgnored && isIndirect ? NOT_WRITTEN_OUT : undefined;
}

function nextLine(text: string, at: number): number {
  const end = lineEnd(text, at);
  return end + (text.startsWith("\r\n", end) ? 2 : 1);
}

/** `gap` holds only blank lines and comments. Those after its last blank line are the next variable's. */
function withoutLastComments(gap: string): string {
  const lines = gap.match(/.*(?:\r\n?|\n)/g) ?? [];
  return lines.slice(0, lines.findLastIndex((line) => !line.trim()) + 1).join("");
}
