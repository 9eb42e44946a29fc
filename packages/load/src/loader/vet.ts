import {
  equal,
  type Fault,
  type Judgement,
  type Keys,
  type Origin,
  type Task,
  toIssue,
  undeclaredKeys,
  unknownKeyFault,
  valueAt,
} from "@valiconf/core/internal";
import type { Composed } from "./compose.ts";
import { type Loader, warn } from "./loader.ts";

const MOST_WARNINGS = 100;

/** Finds what the schema would let pass: misread text, and keys that nothing will ever read. */
export function* vetLayers(
  loader: Loader,
  { state, layers }: Composed,
  judged: Judgement,
): Task<Fault[]> {
  const { store, options } = loader;
  const { input, output, problems } = judged;
  const refused = new Set(problems.map(({ keys }) => keys.join("\0")));
  const isNew = (keys: Keys): boolean => !refused.has(keys.join("\0"));
  const faults = layers
    .flatMap((layer) => layer.faults)
    .filter(({ keys, ifRounded }) => !ifRounded || typeof valueAt(output, keys) === "number")
    .filter(({ keys, actual }) => isNew(keys) && equal(valueAt(input, keys), actual));
  if (options.unknownKeys === "ignore") return faults;

  const unknown = (keys: Keys): Fault => unknownKeyFault(keys, judged);
  const undeclared = (yield* undeclaredKeys(store.shape, input, output)).filter(isNew).map(unknown);
  const strays = layers
    .flatMap((layer) => layer.strays)
    .map(({ origin, guess }): Fault => {
      const message = `matches nothing in the schema${guess ? `, did you mean ${guess}?` : ""}`;
      return { ...unknown([origin.name as string]), actual: undefined, message, origin };
    });
  if (options.unknownKeys === "error") return [...faults, ...undeclared, ...strays];

  for (const fault of undeclared.slice(0, MOST_WARNINGS)) {
    const { path, message, origin } = toIssue(store, fault, { state });
    warn(loader, `${path}: ${message}`, origin as Origin, [path]);
  }
  if (undeclared.length > MOST_WARNINGS) {
    warn(loader, `${undeclared.length - MOST_WARNINGS} more unknown keys`, { source: "config" });
  }
  for (const { message, origin } of strays) warn(loader, message as string, origin as Origin);
  return faults;
}
