import { defineConfig, type ValidationError } from "@valiconf/core";
import { useConfig } from "@valiconf/vue";
import { expectTypeOf, test } from "vitest";
import { type Ref, unref } from "vue";
import { z } from "zod";

const config = defineConfig({
  port: z.number().default(80),
  timeout: z.string().transform(Number),
  db: z.string().transform((host) => ({ host })),
});

test("reads the output and takes the input", () => {
  const timeout = useConfig(config.timeout);
  expectTypeOf(timeout.value).toEqualTypeOf<number>();
  expectTypeOf(timeout.error.value).toEqualTypeOf<ValidationError | undefined>();
  timeout.value = "5";
  // @ts-expect-error: the output's type
  timeout.value = 5;
});

test("is a ref to Vue, from a node or a function", () => {
  expectTypeOf(useConfig(config.port)).toExtend<Ref<number>>();
  expectTypeOf(unref(useConfig(() => config.port))).toEqualTypeOf<number>();
});

test("what a transform made is read-only", () => {
  expectTypeOf(useConfig(config.db.host).value).toEqualTypeOf<string>();
  // @ts-expect-error: no input stands behind it
  useConfig(config.db.host).value = "a";
});

test("refuses what is not a node", () => {
  // @ts-expect-error: a value
  useConfig(config.port.get());
});
