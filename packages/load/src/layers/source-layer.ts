import type { Origin, Shape } from "@valiconf/core";
import {
  emitWarning,
  formatOrigin,
  type Layer,
  type RawIssue,
  type Store,
} from "@valiconf/core/loader";
import type { Misreading } from "../conversion/revive-types.ts";
import type { MatchedText } from "../names/match-texts.ts";
import type { Moved } from "../renaming/move-old-keys.ts";
import type { OldUse } from "../renaming/old-uses.ts";
import type { Renames } from "../renaming/renames.ts";
import type { Stored } from "../source.ts";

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
  data: unknown;
  misreadings: Misreading[];
  /** For the variables and flags that match nothing in the schema. */
  unmatched: RawIssue[];
  /** The texts that could not be read, and have stand-ins. */
  unread: MatchedText[];
  /** Set if it had old keys, which are no longer in `data`. */
  moved: Moved | undefined;
  oldUses: OldUse[];
  /** The input under it, when it was interpreted. */
  lower: unknown;
  /** What a store keeps beside its data. */
  marker: Omit<Stored, "data">;
}

export function warn(loader: Interpreter, text: string, origin: Origin, paths?: string[]): void {
  const message = `${formatOrigin(origin)}: ${text}`;
  if (loader.warned.has(message)) return;
  if (loader.warned.size > 10_000) loader.warned.clear();
  loader.warned.add(message);
  emitWarning(loader.store, message, origin, paths);
}
