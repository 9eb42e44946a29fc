import { isPlain, pick, valueAt } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import { equal } from "../data/equal.ts";
import { formatPath, keysOf } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { ConfigError } from "../errors/config-error.ts";
import { setEntry } from "../layers/edit.ts";
import { cursorAt } from "../layers/resolve.ts";
import { inputAt, originOfWrite, type Stack, writtenCursor } from "../layers/stack.ts";
import { NO_INPUT } from "../schema/defaults.ts";
import { branchesOf, childShape, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { watchingReads, wouldHarmCopy } from "../store/changed-copies.ts";
import { startTracing, toInput } from "../store/handed-back.ts";
import { inputInEffect, inputOrDefault, partOf } from "../store/output-parts.ts";
import { findScope, scopesAt } from "../store/scopes.ts";
import { type PlacedScope, storeOf, type Write } from "../store/store.ts";
import { refusePromise, submit } from "../store/write.ts";
import { refuseMask } from "../store/written-mask.ts";
import { attach, type Cell, read } from "../tree/cell.ts";
import { cellOf, descendant } from "../tree/node.ts";
import type { WritableNode } from "../tree/node-types.ts";
import { copyInput } from "../validation/copy-input.ts";
import type { Task } from "../validation/task.ts";
import { scanKeys } from "../validation/unknown-keys.ts";
import { validateInput } from "../validation/validate-input.ts";

/**
 * Writes what `fn` changes, as one step. It gets the output, and the input that gave it. What it hands
 * back unchanged keeps its input. In a batch it sees the batch's earlier writes. Under a store it sees
 * what other processes have saved, and may run more than once.
 *
 * @example
 * update(config.plugins, (plugins) => [...plugins, "auth"]);
 * update(config.delays, (_, delays) => [...delays, "30s"]);
 */
export function update<T, In>(node: WritableNode<T, In>, fn: (current: T, input: In) => In): void {
  const cell = cellOf(node);
  const write: Write = {
    cell,
    keys: keysOf(cell),
    kind: "set",
    edit: setEntry,
    workOut: (stack, touched) => workOut(write, fn as Updater, stack, touched),
  };
  submit(storeOf(cell), write);
}

type Updater = (current: unknown, input: unknown) => unknown;

function* workOut(
  write: Write,
  fn: Updater,
  stack: Stack,
  touched: ReadonlySet<Cell>,
): Task<Write[]> {
  const { keys, note } = write;
  const cell = attach(write.cell);
  const store = storeOf(cell);
  const shape = shapeAt(stack.shape, keys);
  const current = isAffected(cell, touched) ? yield* outputSoFar(stack, cell) : read(cell);
  const input = snapshot(inputOrDefault(stack, keys));
  const setAt = (path: string[], value: unknown, hadKey?: Write["hadKey"]): Write => {
    const target = descendant(cell, path);
    const targetKeys = [...keys, ...path];
    refuseMask(store, targetKeys, value);
    return { cell: target, keys: targetKeys, kind: "set", edit: setEntry, value, note, hadKey };
  };

  const run = (output: unknown): unknown => {
    const result = fn(output, input === NO_INPUT ? undefined : input);
    refusePromise(result, "An update");
    return result;
  };
  const checked = (result: unknown): unknown =>
    copyInput(result, keys, originOfWrite, store.options.maxDepth);
  if (Object(current) !== current) return [setAt([], checked(run(current)))];

  const again = store.missing.length ? current : yield* outputSoFar(stack, cell);
  const whole = yield* partOf(current, again, input, shape);
  const result = watchingReads(whole, run);
  checked(result);

  const isBuiltOnInput = fn.length > 1;
  if (result === whole.output || equal(result, isBuiltOnInput ? input : current)) return [];
  const tracing = startTracing(whole);
  const next = copy(toInput(result, isBuiltOnInput ? undefined : whole, tracing));
  for (const strangers of tracing.strangers) {
    if (yield* wouldHarmCopy(strangers, tracing)) throw ambiguityError(keys);
  }
  const hadKey = shape && unknownKeysOf(shape, input, current);
  const changes = differences(isBuiltOnInput ? input : whole.input, next, shape, []);
  return [...changes].map(([path, value]) => setAt(path, value, hadKey));
}

function ambiguityError(keys: readonly string[]): ConfigError {
  const doubt = `An update of ${formatPath(keys) || "the config"} cannot tell a new item from a changed copy, which a transform or an unknown key makes matter`;
  const remedy = "build on the second argument, as in update(node, (_, input) => ...)";
  return new ConfigError("ambiguous_update", `${doubt}: ${remedy}`);
}

/** Objects are written key by key, so that the other keys go on following their own layers. */
function* differences(
  before: unknown,
  after: unknown,
  shape: Shape | undefined,
  path: string[],
): Generator<[path: string[], value: unknown]> {
  if (equal(before, after)) return;
  const old = inputInEffect(before, shape);
  if (!isPlain(old) || !isPlain(after) || !isSameBranch(shape, old, after)) {
    yield [path, after];
    return;
  }
  for (const key of Object.keys({ ...old, ...after })) {
    const child = childShape(shape, key, after);
    yield* differences(pick(old, key), pick(after, key), child, [...path, key]);
  }
}

function isSameBranch(shape: Shape | undefined, before: unknown, after: unknown): boolean {
  if (!shape?.options) return true;
  const branches = [before, after].flatMap((value) => branchesOf(shape, value));
  return new Set(branches.filter(({ child }) => child)).size === 1;
}

/** They are known by name and value, as the items that hold them may move. */
function unknownKeysOf(shape: Shape, input: unknown, output: unknown): Write["hadKey"] {
  const byName = new Map<unknown, Set<unknown>>();
  for (const keys of scanKeys(shape, { input, output }, [])) {
    const name = keys.at(-1);
    byName.set(name, (byName.get(name) ?? new Set()).add(valueAt(input, keys)));
  }
  return (name, value) => {
    const values = byName.get(name) ?? new Set();
    return values.has(value) || [...values].some((old) => equal(old, value));
  };
}

function isAffected(cell: Cell, touched: ReadonlySet<Cell>): boolean {
  for (let above: Cell | undefined = cell; above; above = above.parent) {
    if (touched.has(above)) return true;
  }
  return !!cell.children && touched.size > 0 && hasTouchedBelow(cell, touched);
}

function hasTouchedBelow({ children }: Cell, touched: ReadonlySet<Cell>): boolean {
  return [...(children?.values() ?? [])].some(
    (child) => touched.has(child) || hasTouchedBelow(child, touched),
  );
}

/** Halfway through a batch a rule across fields may not hold yet. The value's own schema then serves. */
function* outputSoFar(stack: Stack, cell: Cell): Task<unknown> {
  const keys = keysOf(cell);
  const place = findScope(cell, cursorAt(writtenCursor(stack), keys), false);
  const scope = scopesAt(stack, new Set([place.cell]), [])[0] as PlacedScope;
  const whole = yield* validateInput(scope.shape, scope.input ?? {});
  if (!whole.issues.length) return snapshot(valueAt(whole.output, keys.slice(scope.keys.length)));

  const input = inputAt(stack, keys);
  const shape = shapeAt(stack.shape, keys);
  const own = shape?.validate && (yield* validateInput(shape, input));
  return snapshot(own && !own.issues.length ? own.output : input);
}
