import { deepStrictEqual, ok, strictEqual, throws } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { arktypeAdapter } from "@valiconf/arktype";
import { at, batch, defineConfig, reset, ValidationError } from "@valiconf/core";
import { valibotAdapter } from "@valiconf/valibot";
import { zodAdapter } from "@valiconf/zod";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arktype } from "../kits/arktype.ts";
import { valibot } from "../kits/valibot.ts";
import { zod3, zod4, zod4OutputDefaults, zod4UnionDefaults } from "../kits/zod.ts";
import { build } from "./blueprint.ts";
import { hasUndeclaredKey, Model, Unspecified, valueAt } from "./model.ts";
import { scenarios } from "./scenarios.ts";

// For a longer search: INVARIANT_SEED=7 INVARIANT_RUNS=5000 npx vitest run invariant
const seed = Number(process.env.INVARIANT_SEED ?? 20261219);
const numRuns = Number(process.env.INVARIANT_RUNS ?? 100);

/** The library's own output for the whole input, or `undefined` if it is to be refused. */
function outputFor(schema, { blueprint, input }) {
  if (hasUndeclaredKey(blueprint, input)) return undefined;
  const result = schema["~standard"].validate(structuredClone(input));
  return result.issues ? undefined : result.value;
}

function predict(model, changes) {
  try {
    return changes.reduce((state, change) => state[change.action](change), model);
  } catch (error) {
    if (error instanceof Unspecified) return undefined;
    throw error;
  }
}

function perform(config, changes) {
  const apply = ({ action, path, value }) =>
    action === "set" ? at(config, path).set(value) : reset(at(config, path));
  if (changes.length === 1) apply(changes[0]);
  else batch(config, () => changes.forEach(apply));
}

/** Where a default is known only as output, a write under it may be refused, but never give a wrong value. */
function isRefusedForItsDefault(kit, change) {
  try {
    change();
    return false;
  } catch (error) {
    if (kit.hidesDefaults && /its default (is|passes through) a transform/.test(error.message))
      return true;
    throw error;
  }
}

function play(kit, adapter, { blueprint, initials, watched, steps }, tally) {
  const schema = build(kit, blueprint);
  const start = (initial) => defineConfig(schema, { adapter, initial });
  let model = initials
    .map((each) => new Model(blueprint, each))
    .find((each) => outputFor(schema, each));
  if (!model) return throws(() => start(initials[0]), ValidationError);

  const config = start(model.initial);
  let output = outputFor(schema, model);
  deepStrictEqual(config.get(), output);
  const listeners = watched.map((path) => {
    const calls = [];
    at(config, path).subscribe((value, previous) => calls.push([value, previous]));
    return { path, calls };
  });

  for (const changes of steps) {
    const candidate = predict(model, changes);
    if (!candidate) continue;
    const [before, snapshot] = [output, config.get()];
    let accepted = outputFor(schema, candidate);
    if (accepted && isRefusedForItsDefault(kit, () => perform(config, changes))) {
      accepted = undefined;
    } else if (accepted) {
      [model, output] = [candidate, accepted];
    } else {
      throws(() => perform(config, changes), ValidationError);
    }
    tally[accepted ? "accepted" : "refused"]++;

    for (const { path, calls } of listeners) {
      const [now, then] = [valueAt(output, path), valueAt(before, path)];
      deepStrictEqual(at(config, path).get(), now);
      deepStrictEqual(calls.splice(0), isDeepStrictEqual(now, then) ? [] : [[now, then]]);
    }
    deepStrictEqual(config.get(), output);
    ok(Object.isFrozen(config.get()));
    strictEqual(config.get() === snapshot, isDeepStrictEqual(output, before));
  }
}

function invariant(kit, adapter, tally = { accepted: 0, refused: 0 }) {
  return fc.property(scenarios, (scenario) => {
    play(kit, adapter, scenario, tally);
  });
}

/** Claims that no schema has a rule of its own, so that every write takes the fast path. */
function lying(adapter) {
  const lies = new WeakMap();
  const lieAbout = (shape) => {
    if (shape && !lies.has(shape)) {
      const child = shape.child && ((key) => lieAbout(shape.child(key)));
      lies.set(
        shape,
        Object.create(shape, { transparent: { value: true }, child: { value: child } }),
      );
    }
    return lies.get(shape);
  };
  return (schema) => lieAbout(adapter(schema));
}

describe.each([
  ["Zod 4", zod4, zodAdapter],
  ["Zod 4, defaults as output", zod4OutputDefaults, zodAdapter],
  ["Zod 4, defaults in a union", zod4UnionDefaults, zodAdapter],
  ["Zod 3", zod3, zodAdapter],
  ["Valibot", valibot, valibotAdapter],
  ["ArkType", arktype, arktypeAdapter],
])("%s", (_name, kit, adapter) => {
  test("the config is always the schema's own output for the merged input", () => {
    const tally = { accepted: 0, refused: 0 };
    fc.assert(invariant(kit, adapter, tally), { seed, numRuns });
    // A generator that drifted to all good or all bad steps would prove little.
    expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(numRuns);
  });

  test("a broken fast path is found out", () => {
    const options = { seed, numRuns, endOnFailure: true };
    const { counterexample } = fc.check(invariant(kit, lying(adapter)), options);
    expect(counterexample).not.toBeNull();
    // The lie is to blame only if the honest adapter passes the same scenario.
    fc.assert(invariant(kit, adapter), { examples: [counterexample], numRuns: 1 });
  });
});
