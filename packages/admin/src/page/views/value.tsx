// Values in words, and the difference between two.
import { isContainer } from "@valiconf/core/loader";
import type { JSX } from "preact";
import { isKept } from "../form/kind.ts";

/** On one line, unless it is text of several. */
export function describe(value: unknown, isInside = false): string {
  if (value == null) return "(not set)";
  if (typeof value === "boolean") return value ? "on" : "off";
  if (isKept(value) || value === "[secret]") return "••••••";
  if (!isContainer(value))
    return String(value).trim() === String(value) && value !== ""
      ? String(value)
      : JSON.stringify(value);
  const text = linesOf(value).join(", ");
  if (!isInside) return text;
  return Array.isArray(value) ? `[${text}]` : `{${text}}`;
}

function linesOf(value: unknown): string[] {
  if (!isContainer(value)) return [describe(value)];
  const lines = Object.entries(value).map(([key, item]) =>
    Array.isArray(value) ? describe(item, Array.isArray(item)) : `${key}: ${describe(item, true)}`,
  );
  return lines.length ? lines : ["(none)"];
}

interface DifferenceProps {
  title: string;
  before: unknown;
  after: unknown;
  note?: string;
}

/** Of a list or a record, only the items that the other side lacks are marked, or all if they only moved. */
export function Difference({ title, before, after, note }: DifferenceProps): JSX.Element {
  const sorted = (value: unknown): string => JSON.stringify(linesOf(value).toSorted());
  const isReordered =
    Array.isArray(before) &&
    sorted(before) === sorted(after) &&
    describe(before) !== describe(after);
  const side = (own: unknown, other: unknown, Mark: "del" | "ins"): JSX.Element[] => {
    const common = new Set(isContainer(own) && !isReordered ? linesOf(other) : []);
    return linesOf(own).map((line, index) => (
      <div key={index}>{common.has(line) ? line : <Mark>{line}</Mark>}</div>
    ));
  };
  return (
    <li class="difference">
      <span class="what">
        {title} {note && <span class="hint">{note}</span>}
      </span>
      <div class="side">
        <span class="unseen">from </span>
        {side(before, after, "del")}
      </div>
      <span aria-hidden="true">→</span>
      <div class="side">
        <span class="unseen">to </span>
        {side(after, before, "ins")}
      </div>
    </li>
  );
}
