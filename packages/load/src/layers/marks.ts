// The `modes` of a store: the entries whose mode does not follow from their data.

import {
  type Entry,
  isContainer,
  isHolder,
  isPlain,
  type Mode,
  maskInput,
  pick,
  type Secrets,
  usualMode,
} from "@valiconf/core/loader";
import type { Stored } from "../source.ts";

export interface Mark {
  keys: string[];
  /**
   * `patched` is a holder, whose keys change single items of an array. `copied` is a default's value,
   * which releases up to 0.3.0 stored beside the written ones.
   */
  mode: Mode | "patched" | "copied";
  /** The `null` or the like that a cleared entry was, before a key was written into it. */
  was?: unknown;
}

const MODES = ["merged", "replaced", "cleared", "restored", "patched", "copied"];

export function isPath(keys: unknown): boolean {
  return Array.isArray(keys) && keys.every((key) => typeof key === "string");
}

export function isMark(mark: unknown): mark is Mark {
  const isKnown = MODES.includes(String(pick(mark, "mode")));
  return isPath(pick(mark, "keys")) && isKnown && !isContainer(pick(mark, "was"));
}

/** A secret that a write has replaced must not live on as the `was` of a mark. */
export function withoutOldSecrets<Marked extends Pick<Stored, "modes">>(
  marked: Marked,
  secrets: Secrets,
): Marked {
  const modes = marked.modes?.filter(isMark).map((mark) => {
    const { was, ...rest } = mark;
    return maskInput(secrets, mark.keys, was, "saved") === was ? mark : rest;
  });
  return modes ? { ...marked, modes } : marked;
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
    const { value, children } = entry;
    const mode = isHolder(value) ? "patched" : entry.mode;
    const isUnusual = mode === "patched" || hasUnusualMode(entry, parent);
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
