// One saved change, as every store keeps it: history format 1.
import { type Keys, pick } from "@valiconf/core/loader";
import { isPath } from "../layers/marks.ts";
import type { StoredRecord } from "../store.ts";

const FORMAT = 1;

export interface ChangeRecord {
  id: number;
  /** ISO 8601. */
  time: string;
  by: string;
  reason?: string;
  /** The id of the change that this one took back. */
  undoes?: number;
  /** The id of the change that this one went back to. */
  revertsTo?: number;
  /** The last migration that had run. */
  version?: number;
  /** Of the store's values, before and after. */
  digests?: [number, number];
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
  /** Where its last keys stood in their objects, for those that the change took away. */
  places?: number[];
  /** It was left with no value, in a way that hides the lower layers' too. */
  cleared?: true;
  /** Why the values are only stand-ins. */
  withheld?: "secret" | "not storable";
}

export interface MarkerPart {
  removed: readonly Keys[];
  modes: readonly unknown[];
}

/** JSON on one line. */
export function recordText(draft: Draft): string {
  return JSON.stringify({ format: FORMAT, ...draft });
}

/** For a store that keeps the id in the text. */
export function numberedRecord(text: string, id: number): string {
  return text.replace(",", `,"id":${id},`);
}

/** Gives nothing for text that is damaged, or in a later format. */
export function parseRecord({ id, text }: StoredRecord): ChangeRecord | undefined {
  try {
    const data: unknown = { ...JSON.parse(text), id: Number(id) };
    return isRecord(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function isRecord(data: unknown): data is ChangeRecord {
  const { format, id, time, by, reason = "", digests = [], changes, added, dropped } = Object(data);
  return (
    format === FORMAT &&
    Number.isSafeInteger(id) &&
    !Number.isNaN(Date.parse(time)) &&
    [by, reason].every((text) => typeof text === "string") &&
    Array.isArray(digests) &&
    isListOf(changes, (change) => isPath(pick(change, "keys"))) &&
    [added, dropped].every((part) => part === undefined || isMarkerPart(part))
  );
}

function isMarkerPart(part: unknown): boolean {
  const isMark = (mark: unknown): boolean => isPath(pick(mark, "keys"));
  return isListOf(pick(part, "removed"), isPath) && isListOf(pick(part, "modes"), isMark);
}

function isListOf(list: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}
