import { setImmediate } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";
import { build } from "../../../auto/test/invariant/blueprint.ts";
import { play as playLaws } from "./play.ts";
import { showCounterexample } from "./print.ts";
import { generateSeries } from "./series.ts";
import { shrink } from "./shrink.ts";

export const SEED = Number(process.env.LAWS_SEED ?? 20270104);

function silenceWarnings() {
  // Sources hold wrong keys on purpose. A spy would keep every call of a long search.
  vi.stubGlobal("console", Object.create(console, { warn: { value() {} } }));
  onTestFinished(vi.unstubAllGlobals);
}

function player(kit, withStore, play) {
  const schemas = new WeakMap();
  return (series, count) => {
    const { blueprint, options } = series;
    if (!schemas.has(blueprint)) schemas.set(blueprint, build(kit, blueprint));
    return withStore(options, (store) =>
      play(series, { schema: schemas.get(blueprint), store, count }),
    );
  };
}

async function describeFailures(failures, playSeries, mostTries) {
  // A simpler blueprint can have a default that its library refuses to build.
  const failureOf = async (series) => playSeries(series, () => {});
  const tryCandidate = (series) => failureOf(series).catch(() => undefined);
  const sections = [];
  for (const [law, { series, failure, times }] of failures) {
    const shortest = await shrink(series, failure, tryCandidate, mostTries);
    sections.push(`${times} series broke "${law}", such as:\n${showCounterexample(shortest)}`);
  }
  return sections.join("\n\n");
}

/**
 * Plays `runs` series. `withStore(options, work)` lends `work` an empty store. The report has a
 * short counterexample for each law that was broken, and `reach` counts what the series did.
 */
export async function search({ kit, seed, runs, withStore, mostTries = 1500, play = playLaws }) {
  silenceWarnings();
  const playSeries = player(kit, withStore, play);
  const reach = {};
  const count = (name) => {
    reach[name] = (reach[name] ?? 0) + 1;
  };
  const failures = new Map();
  for (const series of generateSeries(seed, runs)) {
    const failure = await playSeries(series, count);
    // The test runner gives up on a worker whose event loop never turns.
    await setImmediate();
    if (!failure) continue;
    if (!failures.has(failure.law)) failures.set(failure.law, { series, failure, times: 0 });
    failures.get(failure.law).times++;
  }
  return { report: await describeFailures(failures, playSeries, mostTries), reach };
}
