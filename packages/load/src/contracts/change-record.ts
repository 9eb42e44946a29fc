// One saved change, as every store keeps it: history format 1.
import type { Shape } from "@valiconf/core";
import { type Keys, pick, type Secrets, type Write } from "@valiconf/core/loader";
import type { SourceContext, Stored } from "../source.ts";

const FORMAT = 1;

export interface ChangeRecord {
  id: number;
  /** ISO 8601. */
  time: string;
  by: string;
  reason?: string;
  /** The id of the change that this one took back. */
  undoes?: number;
  changes: PathChange[];
  /** What the store's marker gained and lost. */
  added?: MarkerPart;
  dropped?: MarkerPart;
}

/** A record before its store has numbered it. */
export type Draft = Omit<ChangeRecord, "id">;

export interface PathChange {
  keys: string[];
  /** Each is left out where nothing was written. */
  before?: unknown;
  after?: unknown;
  /** How many of the objects above it were made to hold it. */
  parentsMade?: number;
  /** It was left with no value, in a way that hides the lower layers' too. */
  cleared?: true;
  /** Why the values are only stand-ins. */
  withheld?: "secret" | "not storable";
}

export interface MarkerPart {
  removed: readonly Keys[];
  modes: readonly unknown[];
}

export interface SavedChange {
  /** With the schema's types, as a date where the store has text. */
  before: Stored;
  after: Stored;
  writes: readonly Pick<Write, "keys" | "note">[];
  shape: Shape;
  secrets: Secrets;
  /** The schema had refused `before`, so a slip may have put a secret anywhere in it. */
  wasInvalid: boolean;
}

/** What a store that keeps a history hands the loader. The store only keeps and returns texts. */
export interface HistoryKeeper {
  size: number;
  /** The text of each record, in any order. */
  read(context: SourceContext): string[] | Promise<string[]>;
  /** It is here so that a program whose store has no such option need not bundle it. */
  describe(change: SavedChange): Draft | undefined;
}

/** JSON on one line. */
export function recordText(draft: Draft, id: number): string {
  return JSON.stringify({ format: FORMAT, id, ...draft });
}

/** Gives nothing for text that is damaged, or in a later format. */
export function parseRecord(text: string): ChangeRecord | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function isRecord(data: unknown): data is ChangeRecord {
  const { format, id, time, by, reason = "", changes, added, dropped } = Object(data);
  return (
    format === FORMAT &&
    Number.isSafeInteger(id) &&
    !Number.isNaN(Date.parse(time)) &&
    [by, reason].every((text) => typeof text === "string") &&
    isListOf(changes, (change) => isPath(pick(change, "keys"))) &&
    [added, dropped].every((part) => part === undefined || isMarkerPart(part))
  );
}

function isMarkerPart(part: unknown): boolean {
  const isMark = (mark: unknown): boolean => isPath(pick(mark, "keys"));
  return isListOf(pick(part, "removed"), isPath) && isListOf(pick(part, "modes"), isMark);
}

export function isPath(keys: unknown): boolean {
  return isListOf(keys, (key) => typeof key === "string");
}

function isListOf(list: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}
