import type { Edit } from "../layers/edit.ts";
import type { Stack } from "../layers/stack.ts";
import type { Patterns } from "../schema/secrets.ts";
import type { Verdict } from "../schema/shape.ts";
import type { Cell, Tree } from "../tree/cell.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import type { Refusal } from "../validation/to-error.ts";
import type { Inspect, Scope } from "../validation/validate-scope.ts";
import type { Accepted } from "./evaluate.ts";
import type { StoreOptions } from "./options.ts";
import type { PlacedScope } from "./scopes.ts";

/** What a store's history says of a change, besides its values. */
export interface Note {
  by?: string;
  reason?: string;
  undoes?: number;
}

/** A `set` or a `reset`. */
export interface Write {
  cell: Cell;
  keys: readonly string[];
  /** What `edit` does. The function cannot tell, as it may come from another copy of valiconf. */
  kind: "set" | "reset" | "other" | "nothing";
  edit: Edit;
  value?: unknown;
  /** For an `update`: fills in the other fields. `touched` has the scopes of the writes before it. */
  workOut?(stack: Stack, touched: ReadonlySet<Cell>): Task<void>;
  hadKey?: Scope["hadKey"];
  note?: Note;
  /** What its scope's validator said, if it has run already. */
  verdict?: Verdict | Promise<Verdict>;
}

/** Runs a batch's function, anew for each try, and gives the writes that it made. */
export type Stage = () => Write[];

/** Makes the writes where a source saves them. */
export interface Saver {
  now(stage: Stage): void;
  later(stage: Stage): Promise<void>;
}

/** What the loader adds to a store. */
export interface SourceHooks {
  saver: Saver | undefined;
  /** Set while the sources hold something that a write could bring to light and must then be refused for. */
  inspect: Inspect | undefined;
  afterWrite(): void;
  /** In a browser that has stored values: the output without them, which is what a server rendered. */
  serverOutput?: unknown;
}

/** A second word on a change that was refused. */
type Excuse = (
  refusal: Refusal,
  stack: Stack,
  scopes: readonly PlacedScope[],
  writes: readonly Write[],
) => Task<Accepted | Refusal>;

/** All that stands behind one config. It is plain data, so the ESM and CJS builds can share it. */
export interface Store extends Tree {
  options: StoreOptions;
  /** The `secrets` option, as paths in the output and in the input. */
  secretPaths: Record<"input" | "output", Patterns>;
  stack: Stack;
  /** What a draft still lacks. Empty once the config is complete, and then for good. */
  missing: readonly RawIssue[];
  /** Counts commits, so that a change that had to wait can tell that it was overtaken. */
  version: number;
  /** A remembered plan holds only while this stays the same. */
  epoch: number;
  /** The writes of the batch in progress. */
  staged: Write[] | undefined;
  /** Settles when every asynchronous change asked for so far is done. */
  queue: Promise<unknown> | undefined;
  /** How many asynchronous writes, each made by a listener of the last, led to the present one. */
  chainedWrites: number;
  hooks: SourceHooks | undefined;
  guardLayersAbove: ((stack: Stack, writes: readonly Write[]) => Task<void>) | undefined;
  /** Set while a command repairs the config. Every change is then validated whole. */
  excuse: Excuse | undefined;
  /** For a command's `--reveal`. */
  showsSecrets: boolean;
}

export function storeOf(cell: Cell): Store {
  return cell.tree as Store;
}
