import * as auto from "@valiconf/auto";
import * as core from "@valiconf/core";
import { describe, expect, test } from "vitest";
import { arktype } from "../kits/arktype.ts";
import { effect } from "../kits/effect.ts";
import { valibot } from "../kits/valibot.ts";
import { yup } from "../kits/yup.ts";
import { zod3, zod4, zodMini } from "../kits/zod.ts";

/**
 * What a test may need from a library.
 *
 * - `adapter`: the store can look inside the schema.
 * - `sync`: validation needs no waiting, so `initial`, `set` and `batch` work.
 * - `asyncRules`: a refinement can be asynchronous.
 * - `knownDefaults`: defaults can be read without a valid input, from the adapter or JSON Schema.
 * - `knownKeys`: undeclared keys can be told from declared ones.
 * - `syncThrow`: a transform that throws does not look like an asynchronous one.
 * - `handledRejections`: an asynchronous rule that throws leaves no unhandled rejection. Zod 4's own
 *   `~standard.validate` starts such a rule twice and abandons the first promise.
 * - `thrownCause`: the library lets out the error that a transform threw.
 */
const abilities = [
  "adapter",
  "sync",
  "asyncRules",
  "knownDefaults",
  "knownKeys",
  "syncThrow",
  "handledRejections",
  "thrownCause",
];

function subject(name, kit, entry, lacks) {
  const can = (ability) => {
    if (!abilities.includes(ability)) throw new Error(`No such ability: ${ability}`);
    return !lacks.includes(ability);
  };
  const define = (schema, options) => entry.defineConfig(kit.standard(schema), options);
  return {
    name,
    can,
    s: kit,
    define,
    /** A complete config holding `input`. */
    async start(schema, input, options) {
      if (can("sync")) return define(schema, { ...options, initial: input });
      const config = define(schema, options);
      await core.batchAsync(config, () => config.set(input));
      return config;
    },
    /** Makes one write, as directly as the library allows. */
    write: async (config, change) => (can("sync") ? change() : core.batchAsync(config, change)),
    /** Makes several writes as one. */
    writeAll: async (config, changes) =>
      (can("sync") ? core.batch : core.batchAsync)(config, changes),
  };
}

export const subjects = [
  subject("Zod 4", zod4, auto, []),
  subject("zod/mini", zodMini, auto, []),
  subject("Zod 3", zod3, auto, []),
  subject("Valibot", valibot, auto, []),
  subject("ArkType", arktype, auto, ["asyncRules"]),
  subject("Zod 4, no adapter", zod4, core, ["adapter", "syncThrow", "handledRejections"]),
  subject("zod/mini, no adapter", zodMini, core, [
    "adapter",
    "syncThrow",
    "handledRejections",
    "knownDefaults",
  ]),
  subject("Zod 3, no adapter", zod3, core, ["adapter", "syncThrow", "knownDefaults"]),
  subject("Valibot, no adapter", valibot, core, ["adapter", "knownDefaults"]),
  subject("ArkType, no adapter", arktype, core, ["adapter", "asyncRules"]),
  subject("Effect Schema", effect, auto, ["adapter", "knownDefaults", "thrownCause"]),
  subject("Yup", yup, auto, ["adapter", "sync", "knownDefaults", "knownKeys", "syncThrow"]),
];

/** Runs one test over every library that has the abilities in `needs`. */
export function conforms(title, needs, run) {
  describe(title, () => {
    for (const each of subjects) {
      if (needs.every(each.can)) test(each.name, () => run(each));
    }
  });
}

/** The error that `attempt` throws or rejects with, which must be of the given class. */
export async function refusal(attempt, errorClass = core.ValidationError) {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof errorClass) return error;
    throw error;
  }
  return expect.unreachable(`expected a ${errorClass.name}, but nothing was thrown`);
}

/** Subscribes, and returns the growing list of `[value, previous]` pairs. */
export function heard(node, options) {
  const calls = [];
  node.subscribe((value, previous) => calls.push([value, previous]), options);
  return calls;
}
