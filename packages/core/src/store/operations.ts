// What the loader may ask of a store, whose fields it never touches.
import type { Keys } from "../data/keys.ts";
import { keysOf } from "../data/keys.ts";
import { placeInSource } from "../errors/format.ts";
import type { Issue } from "../errors/issue.ts";
import type { ValidationError } from "../errors/validation-error.ts";
import { overwrite } from "../layers/edit.ts";
import type { Entry } from "../layers/entry.ts";
import type { Stack } from "../layers/stack.ts";
import { REVEALED } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { cellOf, nodeOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import { toIssue } from "../validation/to-issue.ts";
import { withSources } from "../validation/with-sources.ts";
import { createStore as createPlainStore } from "./create-store.ts";
import type { StoreOptions } from "./options.ts";
import { issueContext, refusal } from "./secrets.ts";
import { type Note, type SourceHooks, type Store, storeOf, type Write } from "./store.ts";
import { writeLater, writeWithSources } from "./write.ts";

/** A store whose issues also say how to write a value in a file or a variable. */
export function createStore(shape: Shape, options: StoreOptions): Store {
  const store = createPlainStore(shape, options);
  store.sourceWording = { withSources, formatPlace: placeInSource };
  return store;
}

export function rootNode(store: Store): ReadableNode<unknown> {
  return nodeOf(store.root) as ReadableNode<unknown>;
}

/** The store that a node belongs to, and the node's path in it. */
export function placeOf(node: unknown): { store: Store; keys: Keys } {
  const cell = cellOf(node);
  return { store: storeOf(cell), keys: keysOf(cell) };
}

export function stackOf(store: Store): Stack {
  return store.stack;
}

export function setHooks(store: Store, hooks: SourceHooks): void {
  store.hooks = hooks;
  store.writeNow = writeWithSources;
}

export function hooksOf(store: Store): SourceHooks | undefined {
  return store.hooks;
}

/** Words issues about layers that the store may not have taken in yet. */
export function wordIssues(store: Store, stack: Stack, issues: readonly RawIssue[]): Issue[] {
  const context = issueContext(store, stack, []);
  return issues.map((issue) => toIssue(issue, context));
}

/** The error for a write that is refused before it is made. */
export function refuseWrite(store: Store, issue: RawIssue): ValidationError {
  return refusal(store, [issue], [issue.keys]);
}

/** A write that gives the written layer a new root, made from the layers as they are by then. */
export function replaceWritten(
  store: Store,
  note: Note,
  reaches: Write["reaches"],
  findEntry: (stack: Stack) => Task<Entry>,
): Promise<void> {
  let entry: Entry;
  const write: Write = {
    cell: store.root,
    keys: [],
    kind: "other",
    note,
    reaches,
    *workOut(stack) {
      entry = yield* findEntry(stack);
      return [write];
    },
    edit: (root, _, undo) => overwrite(root.entry as Entry, entry, undo),
  };
  return writeLater(store, () => [write]);
}

export function showSecrets(store: Store): void {
  store.revealed = REVEALED;
}

export function dropListeners(store: Store): void {
  const cells = [store.root];
  for (const cell of cells) {
    cell.listeners?.clear();
    for (const child of cell.children?.values() ?? []) cells.push(child);
  }
}
