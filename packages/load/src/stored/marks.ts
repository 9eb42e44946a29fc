// The `modes` of a store: the entries whose mode does not follow from their data.

import {
  type Entry,
  isContainer,
  isPlain,
  type Mode,
  pick,
  usualMode,
} from "@valiconf/core/loader";
import { isPath } from "../contracts/change-record.ts";

export interface Mark {
  keys: string[];
  /** `copied` is a default's value, stored only for readers that know nothing of modes. */
  mode: Mode | "copied";
  /** The `null` or the like that a cleared entry was, before a key was written into it. */
  was?: unknown;
}

const MODES = ["merged", "replaced", "cleared", "restored", "patched", "copied"];

/** A mark that a later release wrote is passed over, as `removed` stands in for it. */
export function isMark(mark: unknown): mark is Mark {
  const isKnown = MODES.includes(String(pick(mark, "mode")));
  return isPath(pick(mark, "keys")) && isKnown && !isContainer(pick(mark, "was"));
}

/** `cleared` has the cleared paths that no mark lies above, which `removed` alone can tell. */
export function findMarks(root: Entry): { marks: Mark[]; cleared: string[][] } {
  const marks: Mark[] = [];
  const cleared: string[][] = [];
  const visit = (
    entry: Entry,
    parent: Entry | undefined,
    keys: string[],
    isMarked: boolean,
  ): void => {
    const { mode, value, children } = entry;
    const isUnusual = hasUnusualMode(entry, parent);
    const isJson = value === null || /string|boolean/.test(typeof value) || Number.isFinite(value);
    if (isUnusual && mode === "cleared" && !children && parent && !isMarked) cleared.push(keys);
    else if (isUnusual) marks.push(isJson ? { keys, mode, was: value } : { keys, mode });
    for (const [key, child] of children ?? []) {
      const isSingleValue =
        child.value !== undefined && typeof child.value !== "object" && !child.children;
      if (!isSingleValue) visit(child, entry, [...keys, key], isMarked || isUnusual);
    }
  };
  visit(root, undefined, [], false);
  return { marks, cleared };
}

function hasUnusualMode(
  { mode, value, children, isList }: Entry,
  parent: Entry | undefined,
): boolean {
  if (isList) return mode !== "replaced";
  if (children || isPlain(value)) return mode !== usualMode(parent, {});
  return value === undefined && (mode === "cleared" || mode === "restored");
}
