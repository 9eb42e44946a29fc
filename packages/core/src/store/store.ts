import type { Keys } from "../data/keys.ts";
import type { Edit } from "../layers/edit.ts";
import type { Stack } from "../layers/stack.ts";
import type { Patterns, Secrets } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import type { Cell, Tree } from "../tree/cell.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import type { SourceWording } from "../validation/to-issue.ts";
import type { HadKey, Inspect, Scope } from "../validation/validate-scope.ts";
import type { StoreOptions } from "./options.ts";

/** What a store's history says of a change, besides its values. */
export interface Note {
  by?: string;
  reason?: string;
  undoes?: number;
  revertsTo?: number;
}

/** A `set` or a `reset`. */
export interface Write {
  cell: Cell;
  keys: readonly string[];
  /** What `edit` does. The function cannot tell, as it may come from another copy of valiconf. */
  kind: "set" | "reset" | "other";
  edit: Edit;
  value?: unknown;
  /** For an `update`: gives the writes to make in its place. `touched` has the scopes of the writes before it. */
  workOut?(stack: Stack, touched: ReadonlySet<Cell>): Task<Write[]>;
  hadKey?: HadKey;
  note?: Note;
  /** For a write at the root that changes only these paths. */
  reaches?: readonly (readonly string[])[];
}

/** A scope, and the cell that shows its output. */
export interface PlacedScope extends Scope {
  cell: Cell;
}

/** A leaf of the output that no layer gave, as one validation showed it. */
export interface Made {
  scope: Scope;
  /** Counted from the scope. */
  path: Keys;
  value: unknown;
  /** The nearest default at or above it, or `true` where nothing describes the schema. */
  maker: Shape["default"] | true;
}

/** By path. `undefined` forgets a default whose object is gone. */
export type MadeDefaults = Map<string, Made | undefined>;

/** A change that the schema has accepted, ready to be committed. */
export interface Accepted {
  stack: Stack;
  /** Each scope's new snapshot. */
  outputs: { scope: PlacedScope; value: unknown; defaults?: MadeDefaults }[];
  missing: readonly RawIssue[];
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

/** Validates the scopes at `cells`. It changes nothing, and throws one error with every issue. */
type Evaluate = (
  store: Store,
  stack: Stack,
  cells: Set<Cell>,
  writes: readonly Write[],
  inspect?: Inspect,
) => Task<Accepted>;

/** All that stands behind one config. It is plain data, so the ESM and CJS builds can share it. */
export interface Store extends Tree {
  options: StoreOptions;
  /** The `secrets` option, as paths in the output and in the input. */
  secretPaths: Record<"input" | "output", Patterns>;
  stack: Stack;
  /** What a draft still lacks. Empty once the config is complete, and then for good. */
  missing: readonly RawIssue[];
  /** What each default first gave. */
  defaults: MadeDefaults;
  /** Counts commits, so that a change that had to wait can tell that it was overtaken. */
  version: number;
  /** A remembered plan holds only while this stays the same. */
  epoch: number;
  /** The writes of the batch in progress. */
  staged?: Write[];
  /** Settles when every asynchronous change asked for so far is done. */
  queue?: Promise<unknown>;
  /** How many asynchronous writes, each made by a listener of the last, led to the present one. */
  chainedWrites?: number;
  hooks?: SourceHooks;
  /** Makes the writes of a `set` or a `batch`. With `hooks` comes one that may save them. */
  writeNow: (store: Store, getWrites: Stage) => void;
  /** Layers above the written one, and a command that repairs, wrap it in rules of their own. */
  evaluate: Evaluate;
  /** Whether it has been wrapped for layers above. */
  allowsLayersAbove?: boolean;
  sourceWording?: SourceWording;
  /** In place of the real secrets in what is shown, for a command's `--reveal`. */
  revealed?: Secrets;
}

export function storeOf(cell: Cell): Store {
  return cell.tree as Store;
}
