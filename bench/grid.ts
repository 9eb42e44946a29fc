/** A config of integer leaves, two levels deep: `g0.k0`, `g0.k1`, … */
export type Grid<Leaf = number> = Record<string, Record<string, Leaf>>;

export const SIZES = [100, 10_000] as const;
export type Size = (typeof SIZES)[number];

const SIDES: Record<Size, [groups: number, keys: number]> = {
  100: [10, 10],
  10000: [100, 100],
};

const keyed = <T>(count: number, prefix: string, make: () => T): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make()]));

/** Each leaf and each group is made anew, as in a schema that someone wrote. */
export function build<Leaf, Group>(
  size: Size,
  leaf: () => Leaf,
  group: (entries: Record<string, Leaf>) => Group,
): Record<string, Group> {
  const [groups, keys] = SIDES[size];
  return keyed(groups, "g", () => group(keyed(keys, "k", leaf)));
}

/** Through JSON, so that its objects are laid out as those of a parsed file. */
export function zeros(size: Size): Grid {
  return JSON.parse(
    JSON.stringify(
      build(
        size,
        () => 0,
        (entries) => entries,
      ),
    ),
  );
}

type Path = [group: string, key: string];

/** Every path, in an order that jumps between groups. */
export function pathsOf(size: Size): Path[] {
  const all = Object.entries(zeros(size)).flatMap(([group, leaves]) =>
    Object.keys(leaves).map((key): Path => [group, key]),
  );
  return all.map((_, index) => all[(index * 7919) % size]);
}
