import { type Container, shallowCopy, valueAt } from "../data/containers.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type State } from "../layers/state.ts";
import type { Keys } from "../paths/keys.ts";
import { isOpaque, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { redactedAt } from "../secrets/redact.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { runCheck } from "../validation/check.ts";
import { draftFaults, draftOutput } from "../validation/draft.ts";
import { type Fault, type Judgement, judge } from "../validation/judge.ts";
import { refusal } from "../validation/refusal.ts";
import type { Task } from "../validation/task.ts";
import type { Store, Write } from "./store.ts";
import { strayKeys } from "./strays.ts";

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
  const writtenIn = byScope(scopes, writes);
  const absent = new Map<string, Fault>();
  for (const cell of scopes) {
    const keys = keysOf(cell);
    const shape =
      (writes[0]?.cell === cell && writes[0].judged) || (shapeAt(store.shape, keys) as Shape);
    const judged = yield* judge(shape, startingInput(inputAt(state, store.shape, keys), shape));
    let { output, problems } = judged;
    const inside = (writtenIn.get(cell) ?? []).map((path) => path.slice(keys.length));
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
    // Each level of a draft reports what is missing below it, so they are kept by path.
    for (const fault of problems.map(rooted)) {
      if (fault.rule === "required") absent.set(fault.keys.join("\0"), fault);
    }
    if (!faults.length) outputs.push([cell, snapshot(output, read(cell))]);
  }

  const wasJudged = ({ keys }: Fault): boolean => {
    let cell: Cell | undefined = store.root;
    for (let depth = 0; cell && !writtenIn.has(cell) && depth < keys.length; depth++) {
      cell = cell.children?.get(String(keys[depth]));
    }
    return !!cell && writtenIn.has(cell);
  };
  const missing = [...store.missing.filter((fault) => !wasJudged(fault)), ...absent.values()];
  const { check } = store.options;
  let whole: unknown;
  if (check && !faults.length && !missing.length) {
    whole = outputs.reduce(
      (root, [cell, value]) => graft(root, keysOf(cell), value),
      read(store.root),
    );
    for (const finding of yield* runCheck(check, whole)) {
      faults.push({ ...finding, actual: redactedAt(store, state, whole, finding.keys) });
    }
  }
  if (faults.length) throw refusal(store, faults, { state, written, configs: [whole] });
  return { state, outputs, missing };
}

/** The paths that were set under each scope. */
function byScope(scopes: readonly Cell[], writes: readonly Write[]): Map<Cell, Keys[]> {
  const paths = new Map(scopes.map((cell) => [cell, [] as Keys[]]));
  for (const { cell, keys, reset } of writes) {
    let scope: Cell | undefined = cell;
    while (scope && !paths.has(scope)) scope = scope.parent;
    if (scope && !reset) paths.get(scope)?.push(keys);
  }
  return paths;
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

function graft(root: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const result = shallowCopy(root as Container);
  result[key] = graft(result[key], rest, value);
  return Object.freeze(result);
}
