import { type Container, equal, isPlain, type Keys } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { lineEnd, type Spot } from "../formats/outline.ts";
import { isTable, outlineToml, type Table } from "../formats/toml.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { ValueEditor } from "./edit-value.ts";
import { moveItems } from "./move-items.ts";
import { hasMembers, inline, tomlKey } from "./render.ts";
import type { Splicer } from "./splice.ts";

type Pair = [key: string, value: unknown];

/** Edits TOML's headers and lines. What stands after an `=` is edited as in any other format. */
export function editToml(
  document: Document,
  splicer: Splicer,
  before: Container,
  after: Container,
): string {
  const { text, layout } = splicer;
  const { eol } = layout;
  const values = new ValueEditor(splicer);
  const root = outlineToml(document);
  const newSections: string[] = [];

  function editTable(table: Table, old: Container, next: Container): void {
    const difference = differenceOf(table, old, next, splicer.isUndo);
    const { kept, removed } = difference;
    const added =
      splicer.isUndo && !Array.isArray(next) ? putBack(table, difference) : difference.added;
    moveItems(splicer, difference);
    for (const [member, oldValue, value] of kept) {
      if (!isTable(member)) {
        if (!equal(oldValue, value)) values.edit(member, oldValue, value, table);
      } else if (staysTable(member, oldValue, value)) {
        editTable(member, oldValue as Container, value as Container);
      } else {
        removed.add(member);
        added.push([member.key, value]);
      }
    }
    for (const member of removed) remove(member);
    if (Array.isArray(next)) addItems(table, added);
    else addPairs(table, added as Pair[]);
  }

  function remove(spot: Spot): void {
    const line = isTable(spot) ? spot.header : spot;
    if (line) splicer.remove({ ...line, key: spot.key }, line.end);
    if (isTable(spot)) for (const member of spot.members) remove(member);
  }

  /** Returns keys to their places, and gives those for which TOML has none but the usual. */
  function putBack(table: Table, { added }: Difference): Difference["added"] {
    const { path, members, lastLine } = table;
    const isInList = path.some((key) => typeof key === "number");
    const following = new Map(members.map((next, index) => [members[index - 1], next]));
    const rest: Difference["added"] = [];
    for (const [key, value, previous] of added as [string, unknown, Spot?][]) {
      const next = following.get(previous);
      const prefix = path.slice(lastLine?.depth ?? path.length);
      const line = linesOf([[key, value]], prefix).join("");
      if (next && !isTable(next)) {
        splicer.insertLines(
          splicer.gapAbove(next.head).top,
          key,
          splicer.indentAt(next.head) + line,
        );
      } else if (!isPlain(value) && lastLine) {
        splicer.insertLines(lineEnd(text, lastLine.spot.end), key, line);
      } else if (isPlain(value) && next?.header && !isInList) {
        const sections = sectionsOf([...path, key], value).join(eol + eol);
        splicer.insertLines(splicer.gapAbove(next.header.head).top, key, sections);
      } else rest.push([key, value]);
    }
    return rest;
  }

  function addItems(list: Table, added: Difference["added"]): void {
    for (const [, item, previous] of added) {
      const lines = linesOf(Object.entries(item as Container));
      const section = [`[[${dotted(list.path)}]]`, ...lines].join(eol);
      if (previous) splicer.insert(lineEnd(text, previous.end), eol + eol + section);
      else insertAbove(list, section);
    }
  }

  function insertAbove({ head }: Spot, lines: string): void {
    splicer.insert(splicer.lineStart(splicer.aboveComments(head)), lines + eol + eol);
  }

  function addPairs(table: Table, pairs: Pair[]): void {
    const { path, lastLine } = table;
    // At the end of the file, a header would name the last item of a list.
    const isInList = path.some((key) => typeof key === "number");
    const [simple, nested] = isInList ? [pairs, []] : splitPairs(pairs);
    const lines = linesOf(simple, path.slice(lastLine?.depth ?? path.length));
    const section = [`[${dotted(path)}]`, ...lines].join(eol);
    if (lines.length) {
      if (lastLine) splicer.insert(lineEnd(text, lastLine.spot.end), eol + lines.join(eol));
      else if (table !== root) splicer.insert(lineEnd(text, table.end), eol + eol + section);
      else if (!root.members.length) newSections.unshift(lines.join(eol));
      else insertAbove(root.members[0] as Spot, lines.join(eol));
    }
    for (const [key, value] of nested) {
      for (const section of sectionsOf([...path, key], value as Container))
        newSections.push(section);
    }
  }

  function sectionsOf(path: Keys, table: Container): string[] {
    const [simple, nested] = splitPairs(Object.entries(table));
    const inner = nested.flatMap(([key, value]) => sectionsOf([...path, key], value as Container));
    if (nested.length && !simple.length) return inner;
    return [[`[${dotted(path)}]`, ...linesOf(simple)].join(eol), ...inner];
  }

  function linesOf(pairs: Pair[], prefix: Keys = []): string[] {
    return pairs.map(([key, value]) => `${dotted([...prefix, key])} = ${inline(value, layout)}`);
  }

  editTable(root, before ?? {}, after);
  const edited = splicer.result();
  if (!newSections.length) return edited;
  return [edited.trimEnd(), ...newSections].filter(Boolean).join(eol + eol) + eol;
}

/** Headers can only say a list of tables, and a table with no header is there only through its keys. */
function staysTable(table: Table, before: unknown, after: unknown): boolean {
  if (Array.isArray(before))
    return Array.isArray(after) && after.length > 0 && after.every(isPlain);
  return isPlain(after) && (hasMembers(after) || table.header !== undefined);
}

/** Those that fit on a line, and those that get a header. */
function splitPairs(pairs: Pair[]): [simple: Pair[], nested: Pair[]] {
  return [
    pairs.filter(([, value]) => !isPlain(value)),
    pairs.filter(([, value]) => isPlain(value)),
  ];
}

function dotted(path: Keys): string {
  return path
    .filter((key) => typeof key === "string")
    .map(tomlKey)
    .join(".");
}
