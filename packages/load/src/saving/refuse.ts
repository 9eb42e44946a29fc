import {
  ConfigError,
  equal,
  formatOrigin,
  formatPath,
  isContainer,
  mask,
  type Origin,
  type Store,
  valueAt,
  type Write,
  withIndexes,
} from "@valiconf/core/internal";
import { withValue } from "../layers/merge.ts";
import type { Composed } from "../loader/compose.ts";
import type { Stacked } from "../loader/loader.ts";

/** After `set(x)` returns, `get()` must show x, also after a restart. */
export function refuseHidden({ state, layers, stored }: Composed, writes: readonly Write[]): void {
  const { layer, merged } = stored as Stacked;
  const above = layers.slice(layers.indexOf(layer) + 1);
  for (const { keys, reset } of writes) {
    if (reset || equal(valueAt(state.base, keys), valueAt(merged, keys))) continue;
    const hides = (data: unknown): boolean =>
      valueAt(data, keys) !== undefined ||
      keys.some((_, depth) => {
        const value = valueAt(data, keys.slice(0, depth));
        return value !== undefined && (!isContainer(value) || Array.isArray(value));
      });
    const winner = above.findLast(({ data }) => hides(data)) ?? above.at(-1);
    const origin = winner?.origin(keys) as Origin;
    const where = formatOrigin(origin);
    const name = where === origin.source ? where : `${origin.source} (${where})`;
    const path = formatPath(withIndexes(keys, merged)) || "The config";
    throw new ConfigError(
      "overridden",
      `${path} is set by ${name}, which would hide this write: change it there`,
    );
  }
}

/** Writing one item saves its whole array, which must not carry a lower layer's secret along. */
export function refuseCopiedSecrets(
  { secrets }: Store,
  before: unknown,
  after: unknown,
  writes: readonly Write[],
): void {
  if (!secrets.length) return;
  const [stored, carried]: unknown[][] = [[], []];
  mask(secrets, before, stored);
  mask(
    secrets,
    writes.reduce(
      (data, { keys, reset }) => (reset ? data : withValue(data, keys, undefined)),
      after,
    ),
    carried,
  );
  const known = new Set(leavesOf(stored).map(String));
  if (leavesOf(carried).every((secret) => known.has(String(secret)))) return;
  const reason =
    "the array that holds this value has a secret from another source, which would be saved with it. Set the whole array if you mean that";
  throw new ConfigError("not_storable", `Nothing was saved: ${reason}`);
}

function leavesOf(value: unknown): unknown[] {
  return isContainer(value) ? Object.values(value).flatMap(leavesOf) : [value];
}
