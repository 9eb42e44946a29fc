import { isContainer, isPlain, valueAt } from "../data/containers.ts";
import type { Keys } from "../paths/keys.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cell, read } from "../tree/cell.ts";
import type { Fault, Judgement } from "../validation/judge.ts";
import type { Task } from "../validation/task.ts";
import { undeclaredKeys, unknownKeyFault } from "../validation/undeclared.ts";

/** The keys that a write at `path` names and that `get` would never show. */
export function* strayKeys(cell: Cell, shape: Shape, judged: Judgement, path: Keys): Task<Fault[]> {
  const { input, output, problems } = judged;
  const stray = (keys: Keys): Fault => unknownKeyFault(keys, judged);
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
