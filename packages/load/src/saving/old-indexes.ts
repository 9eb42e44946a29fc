// Which item of a list is which after a write, so that each keeps its stored form and its comments.
import { equal, isContainer } from "@valiconf/core/loader";

/** For each item, the index that it had. `undefined` for one that is new. */
export type OldIndexes = (number | undefined)[];

/** What `encode` found for its lists. Once stored, the texts `1.10` and `1.100` are the same number. */
export const encodedPlaces = /* @__PURE__ */ new WeakMap<object, [from: unknown, OldIndexes]>();

export function oldPlaces(before: unknown[], after: unknown[]): OldIndexes {
  const [from, known] = encodedPlaces.get(after) ?? [];
  if (known && equal(from, before)) return known;

  const places = Array.from(after, (item, at) =>
    at < before.length && equal(item, before[at]) ? at : undefined,
  );
  // In a list that grew or shrank, an item may have come to stand where its twin stood.
  const firstChange = places.indexOf(undefined);
  if (firstChange >= 0 && before.length !== after.length) places.fill(undefined, firstChange);

  const taken = new Set(places);
  const free = new Map<string, number[]>();
  for (const [at, item] of before.entries()) {
    if (taken.has(at)) continue;
    const key = fingerprint(item);
    if (!free.get(key)?.push(at)) free.set(key, [at]);
  }
  for (const [at, item] of after.entries()) {
    const alike = places[at] === undefined ? (free.get(fingerprint(item)) ?? []) : [];
    const found = alike.findIndex((old) => equal(before[old], item));
    if (found >= 0) places[at] = alike.splice(found, 1)[0];
  }

  // Any other item is taken for an edit of the one that stood between the same neighbours.
  const slots = slotsOf(places).reverse();
  let next = 0;
  return places.map((place) => {
    if (place !== undefined) next = (slots.pop() as number) + 1;
    return place ?? (next < (slots.at(-1) ?? before.length) ? next++ : undefined);
  });
}

/** The old indexes that are still in use, in rising order. */
export function slotsOf(places: OldIndexes): number[] {
  return places.filter((place) => place !== undefined).sort((a, b) => a - b);
}

/** The same for equal values. It spares comparing each item with every other. */
function fingerprint(value: unknown): string {
  if (isContainer(value)) return Object.values(value).map(fingerprint).sort().join();
  return typeof value === "object" && !(value instanceof Date) ? "" : String(value);
}
