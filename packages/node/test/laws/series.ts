import fc from "fast-check";
import { placesIn } from "../../../auto/test/invariant/changes.ts";
import { plain, weighted } from "../../../auto/test/invariant/inputs.ts";
import { layerNames, layersFor } from "./layers.ts";
import { blueprints } from "./schemas.ts";
import { stepsFor } from "./steps.ts";

/** Building a schema can cost more than playing a series, so a few series share one. */
const SERIES_PER_SCHEMA = 4;

const oneIn = (count) => weighted([count - 1, fc.constant(false)], [1, fc.constant(true)]);

const options = plain({
  refusesUnknownKeys: oneIn(3),
  hasOnEvent: oneIn(3),
  hasCheck: oneIn(4),
  isYaml: oneIn(8),
  isReadSeldom: oneIn(3),
});

function seriesFor(blueprint) {
  const places = placesIn(blueprint);
  const paths = places.map(({ path }) => path);
  return layerNames(blueprint).chain((names) =>
    plain({
      blueprint: fc.constant(blueprint),
      options,
      layers: layersFor(blueprint, names),
      watched: fc.subarray(paths, { maxLength: Math.min(paths.length, 6) }),
      steps: stepsFor(blueprint, places, names),
    }),
  );
}

const sample = (arbitrary, seed, numRuns) =>
  fc.sample(arbitrary, { seed, numRuns, unbiased: true });

/** The same seed gives the same series, and a higher count only adds to them. */
export function* generateSeries(seed, count) {
  const seeds = sample(fc.integer(), seed, Math.ceil(count / SERIES_PER_SCHEMA));
  for (const [index, each] of seeds.entries()) {
    const [blueprint] = sample(blueprints, each, 1);
    const left = count - index * SERIES_PER_SCHEMA;
    yield* sample(seriesFor(blueprint), ~each, Math.min(left, SERIES_PER_SCHEMA));
  }
}
