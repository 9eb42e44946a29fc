import { batchAsync, close, loadConfig } from "@valiconf/auto";
import { KEPT } from "@valiconf/load";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";

export const schema = z.object({
  n: z.number().max(100).default(0),
  name: z.string().default("none"),
  limits: z.record(z.string(), z.number()).optional(),
  any: z.unknown().optional(),
});

/** `localStorageStore` alone skips invalid values by default. */
export const optionsFor = (subject, own) => ({ skipInvalid: false, ...subject.options, ...own });

/** An empty store, and the way to start programs on it. */
export async function emptyStore(subject, shared = {}) {
  const place = await subject.create();
  const open = (own) => place.open(optionsFor(subject, { ...shared, ...own }));

  async function start(own = {}, { using = schema, below = [], ...rest } = {}) {
    const source = open(own);
    const [errors, warnings] = [[], []];
    const config = await loadConfig(using, {
      sources: [...below, source],
      onError: (error) => errors.push(error),
      onEvent: ({ type, message }) => type === "warning" && warnings.push(message),
      ...rest,
    });
    onTestFinished(() => close(config));
    const write = (change, note) => batchAsync(config, () => change(config), note);
    const set = (key, value, note) => write(() => config[key].set(value), note);
    return { config, store: source[KEPT].store, errors, warnings, write, set };
  }

  /** What a program that starts now would see. */
  const saved = async (...args) => (await start(...args)).config.get();
  return { place, open, start, saved };
}

export const eventually = (look) => expect.poll(look, { timeout: 30_000, interval: 20 });

export const refusal = (promise, code, words = "") =>
  expect(promise).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
