import { equal, isContainer, mapEntries, pick } from "@valiconf/core/loader";
import { oldPlaces, slotsOf } from "@valiconf/load";

/**
 * One edit either moves an item's text or changes it, and an item with a sealed secret needs both.
 * Gives `after` with each such item moved and still unchanged, or `after` itself if there is none.
 */
export function withMovesFirst(before: unknown, after: unknown): unknown {
  if (before === after || !isContainer(before) || !isContainer(after)) return after;
  if (!Array.isArray(before) || !Array.isArray(after)) {
    return mapEntries(after, (item, key) => [key, withMovesFirst(pick(before, key), item)]);
  }
  if (equal(before, after)) return after;
  const places = oldPlaces(before, after);
  const slots = slotsOf(places).reverse();
  return mapEntries(after, (item, key) => {
    const place = places[Number(key)];
    if (place === undefined) return [key, item];
    const old = before[place];
    if (place === slots.pop()) return [key, withMovesFirst(old, item)];
    return [key, equal(old, item) ? item : old];
  });
}
