import { defineConfig, type ValidationError } from "@valiconf/core";
import { toStore } from "@valiconf/svelte";
import { get, type Writable } from "svelte/store";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const config = defineConfig({
  port: z.number().default(80),
  timeout: z.string().transform(Number),
  db: z.string().transform((host) => ({ host })),
});

test("reads the output and takes the input", () => {
  const timeout = toStore(config.timeout);
  expectTypeOf(get(timeout)).toEqualTypeOf<number>();
  expectTypeOf(get(timeout.error)).toEqualTypeOf<ValidationError | undefined>();
  timeout.update((value) => `${value + 1}`);
  // @ts-expect-error: the output's type
  timeout.set(5);
});

test("is a writable store to Svelte", () => {
  expectTypeOf(toStore(config.port)).toExtend<Writable<number>>();
});

test("what a transform made is read-only", () => {
  expectTypeOf(get(toStore(config.db.host))).toEqualTypeOf<string>();
  // @ts-expect-error: no input stands behind it
  toStore(config.db.host).set("a");
});

test("refuses what is not a node", () => {
  // @ts-expect-error: a value
  toStore(config.port.get());
});
