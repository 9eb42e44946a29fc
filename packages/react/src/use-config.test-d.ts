import { Config, defineConfig, type ReadableNode } from "@valiconf/core";
import { useConfig } from "@valiconf/react";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const config = defineConfig(
  z.object({
    server: z.object({ port: z.number().default(80), hosts: z.array(z.string()) }),
    timeout: z.string().transform(Number),
    db: z.string().transform((host) => ({ host })),
    proxy: z.object({ url: z.string() }).optional(),
  }),
);

test("gives the schema's output", () => {
  expectTypeOf(useConfig(config.server.port)).toEqualTypeOf<number>();
  expectTypeOf(useConfig(config.timeout)).toEqualTypeOf<number>();
  expectTypeOf(useConfig(config.db.host)).toEqualTypeOf<string>();
  expectTypeOf(useConfig(config.proxy.url)).toEqualTypeOf<string | undefined>();
  expectTypeOf(useConfig(config)).toEqualTypeOf<ReturnType<typeof config.get>>();
});

test("gives frozen data", () => {
  expectTypeOf(useConfig(config.server.hosts)).toEqualTypeOf<readonly string[]>();
  // @ts-expect-error: a snapshot is read-only
  useConfig(config.server).port = 1;
});

test("takes a node without a schema, or one that was passed around", () => {
  expectTypeOf(useConfig(Config.create<{ on: boolean }>({}).on)).toEqualTypeOf<boolean>();
  expectTypeOf((node: ReadableNode<Date>) => useConfig(node)).returns.toEqualTypeOf<Date>();
});

test("refuses what is not a node", () => {
  // @ts-expect-error: a value
  useConfig(config.server.get());
  // @ts-expect-error: a path
  useConfig("server.port");
  // @ts-expect-error: an undeclared key
  useConfig(config.server.prot);
});
