import { type Container, isContainer, isPlain, shallowCopy, valueAt } from "../data/containers.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type State } from "../layers/state.ts";
import { type Keys, startsWith } from "../paths/keys.ts";
import { isOpaque, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { runCheck } from "../validation/check.ts";
import { draftFaults, draftOutput } from "../validation/draft.ts";
import { type Fault, type Judgement, judge } from "../validation/judge.ts";
import { refusal } from "../validation/refusal.ts";
import type { Task } from "../validation/task.ts";
import { undeclaredKeys } from "../validation/undeclared.ts";
import type { Store, Write } from "./store.ts";

/** A change that the schema has accepted, ready to be committed. */
export interface Accepted {
  state: State;
  outputs: [cell: Cell, snapshot: unknown][];
  missing: readonly Fault[];
}

export interface Terms {
  writes?: readonly Write[];
  mayBeDraft?: boolean;
  /** Finds faults that the schema does not look for. */
  vet?: (judged: Judgement) => Task<Fault[]>;
}

/** Validates `state` at each scope, and throws one error with every problem. Changes nothing. */
export function* evaluate(
  store: Store,
  state: State,
  scopes: readonly Cell[],
  { writes = [], mayBeDraft = store.missing.length > 0, vet }: Terms,
): Task<Accepted> {
  const written = writes.filter((write) => !write.reset).map((write) => write.keys);
  const faults: Fault[] = [];
  const outputs: Accepted["outputs"] = [];
  let { missing } = store;
  for (const cell of scopes) {
    const keys = keysOf(cell);
    const shape =
      (writes[0]?.cell === cell && writes[0].judged) || (shapeAt(store.shape, keys) as Shape);
    const judged = yield* judge(shape, startingInput(inputAt(state, store.shape, keys), shape));
    let { output, problems } = judged;
    const inside = written.flatMap((path) =>
      startsWith(path, keys) ? [path.slice(keys.length)] : [],
    );
    const strays: Fault[] = vet ? yield* vet(judged) : [];
    for (const path of inside) strays.push(...(yield* strayKeys(cell, shape, judged, path)));
    let found = problems;
    if (mayBeDraft && problems.length) {
      output = yield* draftOutput(shape, judged.input, [], problems);
      found = draftFaults(problems, inside);
    }
    const rooted = (problem: Fault): Fault => {
      // With no adapter a throw has no path, but the one thing that changed is the write.
      const blamed = problem.thrown && !problem.keys.length && lone(inside, shape);
      if (!blamed) return { ...problem, keys: [...keys, ...problem.keys] };
      return {
        ...problem,
        keys: [...keys, ...blamed],
        scope: keys,
        actual: valueAt(judged.input, blamed),
      };
    };
    for (const problem of [...strays, ...found]) faults.push(rooted(problem));
    if (mayBeDraft) {
      const absent = problems.filter(({ rule }) => rule === "required").map(rooted);
      // Each level of a draft reports what is missing below it.
      const once = new Map(absent.map((fault) => [fault.keys.join("\0"), fault]));
      missing = [...missing.filter((problem) => !startsWith(problem.keys, keys)), ...once.values()];
    }
    if (!faults.length) outputs.push([cell, snapshot(output, read(cell))]);
  }

  const { check } = store.options;
  let whole: unknown;
  if (check && !faults.length && !missing.length) {
    whole = outputs.reduce(
      (root, [cell, value]) => graft(root, keysOf(cell), value),
      read(store.root),
    );
    faults.push(...(yield* runCheck(check, whole)));
  }
  if (faults.length) throw refusal(store, faults, { state, written, configs: [whole] });
  return { state, outputs, missing };
}

function lone(paths: Keys[], shape: Shape): Keys | false {
  const [path, ...others] = paths;
  return !!path && !others.length && !shapeAt(shape, path)?.validate && path;
}

/** A config that nothing has given a value is an empty object, unless it is of another type. */
function startingInput(input: unknown, shape: Shape): unknown {
  const takesKeys = shape.kind === "object" || shape.kind === "record" || isOpaque(shape);
  return input === undefined && takesKeys && !shape.optional ? {} : input;
}

/** The keys that a write at `path` names and that `get` would never show. */
function* strayKeys(cell: Cell, shape: Shape, judged: Judgement, path: Keys): Task<Fault[]> {
  const { input, output, problems } = judged;
  const stray = (keys: Keys): Fault => ({
    keys,
    rule: "unknown_key",
    expected: "",
    actual: valueAt(input, keys),
    siblings: valueAt(output, keys.slice(0, -1)),
  });
  const undeclared = yield* undeclaredKeys(shape, input, output, path);
  if (undeclared.length || problems.length || !path.length || cell.store.missing.length) {
    return undeclared.map(stray);
  }
  const lacks = (config: unknown): boolean => {
    const parent = valueAt(config, path.slice(0, -1));
    return (
      !isContainer(parent) || (isPlain(parent) && !Object.hasOwn(parent, path.at(-1) as string))
    );
  };
  const message = "the schema leaves this key out of its output, so set its parent as a whole";
  const dropped = valueAt(input, path) !== undefined && lacks(output) && lacks(read(cell));
  return dropped ? [{ ...stray(path), message }] : [];
}

function graft(root: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const result = shallowCopy(root as Container);
  result[key] = graft(result[key], rest, value);
  return Object.freeze(result);
}
