import { type State, writtenLayer } from "../layers/state.ts";
import { parsePath } from "../paths/keys.ts";
import type { Shape } from "../schema/shape.ts";
import { inputSecrets } from "../secrets/declare.ts";
import type { Secrets } from "../secrets/mask.ts";
import { type Cell, createCell } from "../tree/cell.ts";
import type { Fault } from "../validation/judge.ts";
import type { StoreOptions } from "./options.ts";

/** A staged `set` or `reset`. */
export interface Write {
  cell: Cell;
  keys: readonly string[];
  value?: unknown;
  reset?: boolean;
  /** Stands in for the cell's shape when its validator has already run. */
  judged?: Shape;
}

/** Takes over writing when a source saves it. `stage` runs the caller's function. */
export interface Saver {
  now(stage: () => Write[]): void;
  later(stage: () => Write[]): Promise<void>;
}

/** All that stands behind one config. Plain data, so the ESM and CJS builds can share it. */
export interface Store {
  shape: Shape;
  options: StoreOptions;
  /** What to mask in output, and in input. */
  secrets: Secrets;
  inputSecrets: Secrets;
  state: State;
  root: Cell;
  /** What a draft still lacks. Empty once the config is complete, and then for good. */
  missing: readonly Fault[];
  /** Counts commits, so that one that had to wait can tell that it was overtaken. */
  version: number;
  /** Changes whenever a cell's shortcut may no longer hold. */
  epoch: number;
  /** The writes of the batch in progress. */
  staged: Write[] | undefined;
  /** Calls to listeners that are due, and whether they are being made or held back. */
  due: (() => unknown)[];
  busy: boolean;
  /** Settles when every asynchronous change asked for so far is done. */
  turn: Promise<unknown> | undefined;
  /** How many asynchronous writes, each made by a listener of the last, led to the present one. */
  echoes: number;
  saver: Saver | undefined;
  /** What `loadConfig` keeps about the sources. */
  loader?: unknown;
  /** How many more nodes without a value may be kept for good, and the latest of the rest. */
  spare: number;
  recent: [newer: Map<string, Cell>, older: Map<string, Cell>] | undefined;
}

export function createStore(shape: Shape, options: StoreOptions): Store {
  const secrets = options.secrets?.map(parsePath) ?? [];
  const store: Store = {
    shape,
    options,
    secrets,
    inputSecrets: inputSecrets(secrets, shape),
    state: { base: undefined, patch: {}, layers: [writtenLayer()] },
    root: undefined as never,
    missing: [],
    version: 0,
    epoch: 1,
    staged: undefined,
    due: [],
    busy: false,
    turn: undefined,
    echoes: 0,
    saver: undefined,
    spare: 1000,
    recent: undefined,
  };
  store.root = createCell(store, undefined, "");
  return store;
}
