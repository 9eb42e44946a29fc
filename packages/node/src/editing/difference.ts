import type { Container } from "@valiconf/core/loader";
import { oldPlaces, slotsOf } from "@valiconf/load";
import type { Spot } from "../formats/outline.ts";

/** What must happen to the members of one object or array. */
export interface Difference {
  kept: [spot: Spot, before: unknown, after: unknown][];
  removed: Set<Spot>;
  /** `key` is `undefined` in an array, and `previous` for a member that comes first. */
  added: [key: string | undefined, value: unknown, previous?: Spot][];
  /** Items that only change places: `item` goes where `slot` stands. */
  moved: [slot: Spot, item: Spot][];
}

export function differenceOf(
  { members }: Spot,
  before: Container,
  after: Container,
  isUndo: boolean,
): Difference {
  if (Array.isArray(before) && Array.isArray(after)) {
    const difference: Difference = { kept: [], removed: new Set(members), added: [], moved: [] };
    const places = oldPlaces(before, after);
    const slots = slotsOf(places).reverse();
    let slot: Spot | undefined;
    for (const [index, place] of places.entries()) {
      if (place === undefined) {
        difference.added.push([undefined, after[index], slot]);
        continue;
      }
      const item = members[place] as Spot;
      slot = members[slots.pop() as number] as Spot;
      difference.removed.delete(slot);
      if (slot === item) difference.kept.push([slot, before[place], after[index]]);
      else difference.moved.push([slot, item]);
    }
    return difference;
  }
  const own = members.filter((spot) => !spot.yaml?.isMerge);
  const indexes = new Map(
    members.flatMap(({ key, yaml }, index) => (yaml?.isMerge ? [] : [[key, index]])),
  );
  const stays = ({ key }: Spot): boolean => Object.hasOwn(after, key);
  // A new key goes last. One that an undo brings back goes before the key that follows it in `after`.
  const added: [key: string, next: number][] = [];
  let next = members.length;
  for (const key of Object.keys(after).reverse()) {
    const index = indexes.get(key);
    if (index === undefined) added.push([key, next]);
    else if (isUndo) next = index;
  }
  added.reverse().sort(([, a], [, b]) => a - b);
  return {
    kept: own.filter(stays).map((spot) => [spot, before[spot.key], after[spot.key]]),
    removed: new Set(own.filter((spot) => !stays(spot))),
    added: added.map(([key, next]) => [key, after[key], members[next - 1]]),
    moved: [],
  };
}
