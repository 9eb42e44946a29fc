// fast-check shrinks a schema by making up new steps for it, which loses the fault. This keeps them.
import { childOf, isContainer, mapValues } from "../../../auto/test/invariant/blueprint.ts";

/** Each copy of an array or object that has one entry fewer. */
function* withOneFewer(container) {
  for (const key of Object.keys(container).reverse()) {
    const { [key]: _dropped, ...others } = container;
    yield Array.isArray(container) ? container.toSpliced(key, 1) : others;
  }
}

/** Each copy of an array or object in which `simplify` has changed one entry. */
function* withOneSimpler(container, simplify) {
  for (const [key, item] of Object.entries(container)) {
    for (const simpler of simplify(item)) {
      yield Array.isArray(container)
        ? container.with(key, simpler)
        : { ...container, [key]: simpler };
    }
  }
}

function* simplerValues(value) {
  if (!isContainer(value)) return;
  yield* withOneFewer(value);
  yield* withOneSimpler(value, simplerValues);
}

function* simplerBlueprints(blueprint) {
  const { inner, input, item, fields, branches, isStrict } = blueprint;
  function* changing(key, candidates) {
    for (const candidate of candidates) yield { ...blueprint, [key]: candidate };
  }
  if (inner) yield inner;
  if (inner) yield* changing("inner", simplerBlueprints(inner));
  if (input) yield* changing("input", simplerValues(input));
  if (item) yield* changing("item", simplerBlueprints(item));
  if (branches) yield* changing("branches", withOneSimpler(branches, simplerBlueprints));
  if (isStrict) yield { ...blueprint, isStrict: false };
  if (!fields) return;
  const keepsTag = (fewer) => fewer.tag === fields.tag;
  yield* changing("fields", [...withOneFewer(fields)].filter(keepsTag));
  yield* changing("fields", withOneSimpler(fields, simplerBlueprints));
}

/** Drops the keys that a blueprint has lost. `extra` is wrong on purpose, and stays. */
function fitValue(blueprint, value) {
  if (!blueprint || !isContainer(value)) return value;
  const fit = (item, key) => fitValue(childOf(blueprint, key), item);
  if (Array.isArray(value)) return value.map(fit);
  const kept = Object.entries(value).filter(([key]) => key === "extra" || childOf(blueprint, key));
  return mapValues(Object.fromEntries(kept), fit);
}

function fitDefaults(blueprint) {
  const fitted = { ...blueprint };
  if (fitted.inner) fitted.inner = fitDefaults(fitted.inner);
  if (fitted.item) fitted.item = fitDefaults(fitted.item);
  if (fitted.fields) fitted.fields = mapValues(fitted.fields, fitDefaults);
  if (fitted.branches) fitted.branches = fitted.branches.map(fitDefaults);
  if (fitted.input) fitted.input = fitValue(fitted.inner, fitted.input);
  return fitted;
}

function withBlueprint(series, blueprint) {
  const under = (path) => path.reduce((parent, key) => parent && childOf(parent, key), blueprint);
  const fitChange = (change) => ({ ...change, value: fitValue(under(change.path), change.value) });
  const isKept = ({ path }) => under(path.at(-1) === "extra" ? path.slice(0, -1) : path);
  const fitStep = (step) => {
    if (step.changes) return { changes: step.changes.filter(isKept).map(fitChange) };
    return step.reload ? { ...step, data: fitValue(blueprint, step.data) } : step;
  };
  return {
    ...series,
    blueprint: fitDefaults(blueprint),
    layers: mapValues(series.layers, (data) => fitValue(blueprint, data)),
    steps: series.steps.map(fitStep).filter(({ changes }) => changes?.length !== 0),
  };
}

function withLayers(series, layers) {
  const steps = series.steps.filter(({ reload }) => !reload || layers[reload]);
  return { ...series, layers, steps };
}

function* simplerChanges(change) {
  for (const value of simplerValues(change.value)) yield { ...change, value };
}

function* simplerSteps(step) {
  for (const data of simplerValues(step.data)) yield { ...step, data };
  if (!step.changes) return;
  if (step.changes.length > 1) for (const changes of withOneFewer(step.changes)) yield { changes };
  for (const changes of withOneSimpler(step.changes, simplerChanges)) yield { changes };
}

function* simplerSeries(series) {
  const { blueprint, options, layers, watched, steps } = series;
  for (const fewer of withOneFewer(steps)) yield { ...series, steps: fewer };
  for (const fewer of withOneFewer(watched)) yield { ...series, watched: fewer };
  for (const fewer of withOneFewer(options)) yield { ...series, options: fewer };
  for (const simpler of simplerBlueprints(blueprint)) yield withBlueprint(series, simpler);
  for (const simpler of simplerValues(layers)) yield withLayers(series, simpler);
  for (const simpler of withOneSimpler(steps, simplerSteps)) yield { ...series, steps: simpler };
}

const upToFailure = (series, failure) => ({
  series: { ...series, steps: series.steps.slice(0, failure.stepCount) },
  failure,
});

/** A short series that breaks the same law, with its failure. */
export async function shrink(series, failure, failureOf, mostTries) {
  let best = upToFailure(series, failure);
  // A candidate that kept the law is not tried again until the next round.
  let position = 0;
  let hasProgressed = false;
  for (let tries = 0; tries < mostTries; tries++) {
    const candidate = [...simplerSeries(best.series)][position];
    if (!candidate) {
      if (!hasProgressed) break;
      position = 0;
      hasProgressed = false;
      continue;
    }
    const found = await failureOf(candidate);
    if (found?.law === failure.law) {
      best = upToFailure(candidate, found);
      hasProgressed = true;
    } else {
      position++;
    }
  }
  return best;
}
