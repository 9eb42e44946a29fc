/** One item and its comma: in quotes of either kind, or as it stands. */
const ITEM = /\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^,]*))(,|$)/y;

/** The items of a list that is not JSON: `a, b`, `"a", "b"` or `[a, b]`. A final comma adds none. */
export function splitList(given: string): string[] {
  // `[::1]` and `[a-z]` are items, and `[::1],[::2]` is two.
  const isBracketed = /^\[([\w.]*|[^[\],]*,[^[\]]*)\]$/.test(given);
  const text = isBracketed ? given.slice(1, -1).trim() : given;
  const items: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length; ) {
    const [, double, single, bare = ""] = ITEM.exec(text) ?? [];
    items.push(double ?? single ?? bare.trim());
  }
  return items;
}
