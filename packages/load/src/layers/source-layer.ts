import type { Origin, Shape } from "@valiconf/core";
import {
  emitWarning,
  formatOrigin,
  isIndex,
  type Keys,
  type Layer,
  type RawIssue,
  type Store,
} from "@valiconf/core/loader";
import type { MatchedText } from "../matching/match-texts.ts";
import type { Misreading } from "../matching/revive-types.ts";
import type { Source, Stored, TextValue } from "../source.ts";
import type { Moved } from "./move-old-keys.ts";
import type { OldUse } from "./old-uses.ts";
import type { Renames } from "./renames.ts";

/** As much of the loader as is needed to make a layer. */
export interface Interpreter {
  store: Store;
  shape: Shape;
  options: { maxDepth?: number };
  renames: Renames;
  /** Each warning is given once, however often the sources are read. */
  warned: Set<string>;
}

/** A source's content as typed data, with what was wrong in it. */
export interface SourceLayer extends Layer {
  source: Source;
  data: unknown;
  misreadings: Misreading[];
  /** The variables and flags that match nothing in the schema. */
  unmatched: TextValue[];
  /** Its unknown names that are slips, as far as they have come to light, by their `pathId`. */
  slips: Map<string, Slip[]>;
  /** The texts that went into `data`. */
  texts: MatchedText[];
  /** Set if it had old keys, which are no longer in `data`. */
  moved: Moved | undefined;
  oldUses: OldUse[];
  /** The input under it, when it was interpreted. */
  lower: unknown;
  /** What a store keeps beside its data. */
  marker: Omit<Stored, "data">;
}

/** An unknown name, and the path that it may have been meant for. */
export interface Slip {
  issue: RawIssue;
  meant: Keys;
}

/** An item's index changes where arrays are appended. */
export function secretPathOf({ keys }: MatchedText): string[] {
  return keys.map((key) => (isIndex(key) ? "*" : String(key)));
}

export function warn(loader: Interpreter, text: string, origin: Origin, paths?: string[]): void {
  const message = `${formatOrigin(origin)}: ${text}`;
  if (loader.warned.has(message)) return;
  if (loader.warned.size > 10_000) loader.warned.clear();
  loader.warned.add(message);
  emitWarning(loader.store, message, origin, paths);
}
