export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Measures every case once in each round, so that a slow spell does not fall on one case alone. */
export function inRounds<Name extends string, Sample>(
  rounds: number,
  names: readonly Name[],
  measure: (name: Name) => Sample,
): Record<Name, Sample[]> {
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples[name].push(measure(name));
  }
  return samples as Record<Name, Sample[]>;
}

/** One ratio for each round, as the two samples of a round met the same machine. */
export function ratios(above: readonly number[], below: readonly number[]): number[] {
  return above.map((sample, round) => sample / below[round]);
}
