// Some defaults are known only by their output: with no adapter, behind a step that comes first, when
// they must be awaited, or in place of `null`. A write under one must still keep the rest of it.
// So must a write under a short form, such as `cors: true`, of which the schema makes an object.
import { changedPaths } from "../data/changes.ts";
import { isContainer, valueAt, withValues } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { type Keys, parsePath, pathId } from "../data/keys.ts";
import { rollBack, setEntry, type Undo } from "../layers/edit.ts";
import { cursorAt, hidesLower, orDefault, resolve, resolveAt } from "../layers/resolve.ts";
import { type Stack, writtenCursor } from "../layers/stack.ts";
import { isRequiredObject } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { read } from "../tree/cell.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import { validateInput } from "../validation/validate-input.ts";
import { refusal } from "./secrets.ts";
import type { Store } from "./store.ts";

/** The output of a hidden default may stand in as input, if the schema leaves it as it is. */
export function* adoptHiddenDefaults(
  store: Store,
  stack: Stack,
  path: readonly string[],
  undo: Undo,
): Task<void> {
  for (let depth = 1; depth < path.length; depth++) {
    const keys = path.slice(0, depth);
    const cursor = cursorAt(writtenCursor(stack), keys);
    if (cursor.base) continue;
    const given = resolve(cursor);
    const input = orDefault(given, cursor.shape);
    // A default that is in sight is opened by the write itself, with all that is in it.
    if (isContainer(input) && given === undefined) return;
    const isPlainlyEmpty =
      input === undefined && cursor.shape?.validate && isRequiredObject(cursor.shape);
    if (isContainer(input) || isPlainlyEmpty) continue;
    const before = yield* outputAt(stack, keys);
    // Halfway through a batch there may be no output, but what it has not touched is as last shown.
    const isUntouched = !before && !cursor.shape?.validate && !hidesLower(cursor);
    let shown = isUntouched ? valueAt(read(store.root), keys) : before?.value;
    if (!isContainer(shown)) continue;

    const generated = generatedUnder(store, keys, shown);
    shown = withValues(shown, generated);
    // Its output is another layer's value, perhaps a secret, and must not be copied into this one.
    const isShortForm = given != null;

    const steps = undo.length;
    const givesShown = function* (value: unknown): Task<boolean> {
      setEntry(writtenCursor(stack), keys, undo, value);
      const after = yield* outputAt(stack, keys);
      return equal(withValues(after?.value, generated), shown);
    };
    if (yield* givesShown({})) rollBack(undo, steps);
    else if (isShortForm || !(yield* givesShown(shown))) {
      const message = `its ${isShortForm ? "value" : "default"} passes through a transform, so set it as a whole`;
      const issue: RawIssue = {
        keys,
        rule: "custom",
        expected: "a whole value",
        message,
        actual: shown,
      };
      throw refusal(store, [issue], [keys], stack);
    }
  }
}

/** The defaults under `keys` that a new run has made anew, with the values that they keep. */
function generatedUnder(store: Store, keys: Keys, output: unknown): [Keys, unknown][] {
  const paths: string[] = [];
  const live = valueAt(read(store.root), keys);
  changedPaths(live, output, "", paths);
  return paths.map(parsePath).flatMap((path): [Keys, unknown][] => {
    const made = store.defaults.get(pathId([...keys, ...path]));
    return made && made.value === valueAt(live, path) ? [[path, made.value]] : [];
  });
}

/** What the nearest validator makes of the input at `keys`, unless it refuses. */
function* outputAt(stack: Stack, keys: readonly string[]): Task<{ value: unknown } | undefined> {
  const root = writtenCursor(stack);
  let cursor = cursorAt(root, keys);
  let depth = keys.length;
  for (; cursor.parent; depth--) {
    const { shape } = cursor;
    // A key that several branches of a union share has a validator that cannot know the branch.
    if (shape?.validate && (!shape.options || shape.schema)) break;
    cursor = cursor.parent;
  }
  const given = resolveAt(root, keys.slice(0, depth));
  const input = depth < keys.length ? (given ?? {}) : given;
  const { output, issues } = yield* validateInput(cursor.shape as Shape, input);
  return issues.length ? undefined : { value: valueAt(output, keys.slice(depth)) };
}
