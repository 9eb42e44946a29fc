import { type Container, isContainer, isPlain, pick, valueAt } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import { type Keys, startsWith } from "../paths/keys.ts";
import { branchesOf, childShape, isListShape, isOpaque } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import type { Fault, Judgement } from "./judge.ts";
import { run, type Task } from "./task.ts";

/**
 * The keys of `input` that the schema does not declare, on the way to `within` and under it.
 * `output` is the schema's output for `input`, if it has one.
 */
export function* undeclaredKeys(
  root: Shape,
  input: unknown,
  output: unknown,
  within: Keys = [],
): Task<Keys[]> {
  const found: Keys[] = [];
  const stripped: Keys[] = [];
  const visit = (shape: Shape, value: unknown, shown: unknown, keys: Keys): void => {
    if (!isContainer(value)) return;
    const onTheWay = keys.length < within.length;
    // An object given for a number, or a list for an object, is a wrong type and not a wrong key.
    const takesKeys = (branch: Shape): boolean => !!branch.child && !isListShape(branch);
    const strict = onTheWay || (isPlain(value) && branchesOf(shape, value).some(takesKeys));
    for (const key of onTheWay ? [within[keys.length] as string] : Object.keys(value)) {
      const item = pick(value, key);
      if (item === undefined) continue;
      const child = childShape(shape, key, value);
      if (!child) {
        if (strict) found.push([...keys, key]);
      } else if (isOpaque(shape) && isPlain(shown) && !Object.hasOwn(shown, key)) {
        stripped.push([...keys, key]);
      } else if (typeof item === "object") visit(child, item, pick(shown, key), [...keys, key]);
    }
  };
  visit(root, input, output, []);
  if (!stripped.length) return found;

  // A transform may have used a key that the output lacks. If so, it refuses a symbol there.
  const probe = copy(input);
  for (const keys of stripped) {
    (valueAt(probe, keys.slice(0, -1)) as Container)[keys.at(-1) as string] = Symbol();
  }
  const { issues = [] } = yield* run(root, probe);
  const ignored = stripped.filter(
    (keys) => !issues.some((at) => startsWith(keys, at.keys as Keys)),
  );
  return [...found, ...ignored];
}

export function unknownKeyFault(keys: Keys, { input, output }: Judgement): Fault {
  const siblings = valueAt(output, keys.slice(0, -1));
  return { keys, rule: "unknown_key", expected: "", actual: valueAt(input, keys), siblings };
}
