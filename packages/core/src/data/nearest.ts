/** The name that `typed` is most likely a misspelling of, if any is close. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(Math.max(2, typed.length / 3), 4) + 1;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= limit) continue;
    const distance = editDistance(typed.toLowerCase(), name.toLowerCase());
    const hasNothingInCommon = distance >= Math.max(name.length, typed.length);
    if (distance < limit && !hasNothingInCommon) [best, limit] = [name, distance];
  }
  return best;
}

export function isOneEditFrom(typed: string, name: string): boolean {
  return Math.abs(typed.length - name.length) < 2 && editDistance(typed, name) === 1;
}

/** Swapping two neighbours counts as one edit, as it is the commonest slip. */
function editDistance(a: string, b: string): number {
  // Each row holds the distances from one more letter of `a` to every start of `b`.
  let before: number[] = [];
  let above = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1] : Infinity;
      const changed = (above[j] as number) - Number(a[i] === b[j]);
      row.push(1 + Math.min(row[j] as number, above[j + 1] as number, changed, swapped as number));
    }
    [before, above] = [above, row];
  }
  return above[b.length] as number;
}
