import {
  copy,
  type Keys,
  type Report,
  run,
  type Shape,
  startsWith,
  type Task,
} from "@valiconf/core/internal";
import { putAt } from "../layers/put.ts";

// A schema with no adapter and no JSON Schema says nothing about itself. These ask its validator.

/** What the whole schema says about `value` at `keys`, with `base` around it. */
export function* complaints(
  root: Shape,
  base: unknown,
  keys: Keys,
  value: unknown,
): Task<Report[]> {
  const input = copy(base) ?? {};
  putAt(input, keys, value);
  const { issues = [] } = yield* run(root, input);
  return issues.filter((issue: Report) => issue.thrown || startsWith(issue.keys as Keys, keys));
}

/** No schema declares this key, so its treatment is that of any undeclared key. */
const CONTROL = "undeclared7f3a";

/** Which of `keys` the object at `path` declares, and whether it judges other keys as well. */
export function* probeKeys(
  root: Shape,
  base: unknown,
  path: Keys,
  keys: readonly string[],
): Task<{ declared: string[]; open: boolean }> {
  function* reaction(key: string): Task<string> {
    const said: string[] = [];
    // A library that casts takes a symbol for a string, and one that is lax takes a list for an object.
    for (const nonsense of [Symbol(), [Symbol()]]) {
      const found = yield* complaints(root, base, [...path, key], nonsense);
      said.push(
        ...found.map(({ expected }) =>
          expected.replace(new RegExp(key.replace(/\W/g, "\\$&"), "g"), ""),
        ),
      );
    }
    return said.join("\n");
  }
  const undeclared = yield* reaction(CONTROL);
  const declared: string[] = [];
  for (const key of keys) {
    const said = yield* reaction(key);
    // A short key may also occur in the wording, so it is taken out of both sides.
    if (said !== undeclared.replaceAll(key, "")) declared.push(key);
  }
  return { declared, open: undeclared !== "" };
}
