import {
  type Accepted,
  dataLayer,
  equal,
  evaluate,
  type Fault,
  initialOrigin,
  type Judgement,
  type Keys,
  type Layer,
  type Origin,
  type State,
  type Task,
  toIssue,
  undeclaredKeys,
  valueAt,
  writtenLayer,
} from "@valiconf/core/internal";
import { type Interpreted, interpret } from "../layers/interpret.ts";
import { merge } from "../layers/merge.ts";
import { knownPaths } from "../text/names.ts";
import { type Loader, warn } from "./loader.ts";

export interface Composed {
  state: State;
  layers: Interpreted[];
}

/** Stacks what the sources last gave, with the writes on top. */
export function* compose(loader: Loader): Task<Composed> {
  const { store, initial, rules, slots } = loader;
  const layers: Interpreted[] = [];
  let base = initial;
  for (const { source, contents } of slots) {
    for (const content of contents) {
      const layer = yield* interpret(store, source, content, base);
      layers.push(layer);
      base = merge(base, layer.data, store.shape, rules);
    }
  }
  const stack: Layer[] = [dataLayer(initial, initialOrigin), ...layers, writtenLayer()];
  const suggest = suggester(loader);
  return { state: { base, patch: store.state.patch, layers: stack, suggest }, layers };
}

/** Names the variable or flag that would give a missing value, in a spelling that fits no other. */
function suggester({ store, slots }: Loader): State["suggest"] {
  const named = slots.map(({ source }) => source).filter((source) => source.nameFor);
  const source = named.findLast(({ name }) => name === "env") ?? named.at(-1);
  let names: (string | undefined)[] | undefined;
  return (keys) => {
    if (!source || !keys.length) return undefined;
    names ??= knownPaths(store.shape, undefined).map((path) => source.nameFor?.(path));
    const usual = source.nameFor?.(keys);
    const isShared = names.indexOf(usual) !== names.lastIndexOf(usual);
    return { source: source.name, name: source.nameFor?.(keys, isShared) };
  };
}

/** Validates the whole of what the sources say. */
export function* evaluateSources(loader: Loader, mayBeDraft?: boolean): Task<Accepted> {
  const { store } = loader;
  const composed = yield* compose(loader);
  const vet = (judged: Judgement): Task<Fault[]> => vetLayers(loader, composed, judged);
  return yield* evaluate(store, composed.state, [store.root], { vet, mayBeDraft });
}

/** Finds what the schema would let pass: misread text, and keys that nothing will ever read. */
function* vetLayers(loader: Loader, { state, layers }: Composed, judged: Judgement): Task<Fault[]> {
  const { store, options } = loader;
  const { input, output, problems } = judged;
  const refused = new Set(problems.map(({ keys }) => keys.join("\0")));
  const isNew = (keys: Keys): boolean => !refused.has(keys.join("\0"));
  const faults = layers
    .flatMap((layer) => layer.faults)
    .filter(({ keys, ifRounded }) => !ifRounded || typeof valueAt(output, keys) === "number")
    .filter(({ keys, actual }) => isNew(keys) && equal(valueAt(input, keys), actual));
  if (options.unknownKeys === "ignore") return faults;

  const unknown = (keys: Keys): Fault => ({
    keys,
    rule: "unknown_key",
    expected: "",
    actual: valueAt(input, keys),
    siblings: valueAt(output, keys.slice(0, -1)),
  });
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

const MOST_WARNINGS = 100;
