import { at, type ConfigNode, defineConfig, type InputOf, type OutputOf } from "@valiconf/auto";
import { type } from "arktype";
import { Schema as S } from "effect";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";

// One config, written in each library: the port arrives as text and is read as a number.
const schemas = {
  zod: z.object({
    server: z.object({ port: z.string().transform(Number), since: z.date() }),
    hosts: z.array(z.object({ name: z.string() })),
    tls: z.object({ key: z.string() }).optional(),
    limits: z.record(z.string(), z.number()),
  }),
  mini: mini.object({
    server: mini.object({
      port: mini.pipe(
        mini.string(),
        mini.transform((text) => Number(text)),
      ),
      since: mini.date(),
    }),
    hosts: mini.array(mini.object({ name: mini.string() })),
    tls: mini.optional(mini.object({ key: mini.string() })),
    limits: mini.record(mini.string(), mini.number()),
  }),
  zod3: z3.object({
    server: z3.object({ port: z3.string().transform(Number), since: z3.date() }),
    hosts: z3.array(z3.object({ name: z3.string() })),
    tls: z3.object({ key: z3.string() }).optional(),
    limits: z3.record(z3.number()),
  }),
  valibot: v.object({
    server: v.object({ port: v.pipe(v.string(), v.transform(Number)), since: v.date() }),
    hosts: v.array(v.object({ name: v.string() })),
    tls: v.optional(v.object({ key: v.string() })),
    limits: v.record(v.string(), v.number()),
  }),
  arktype: type({
    server: { port: "string.numeric.parse", since: "Date" },
    hosts: type({ name: "string" }).array(),
    "tls?": { key: "string" },
    limits: "Record<string, number>",
  }),
  effect: S.toStandardSchemaV1(
    S.Struct({
      server: S.Struct({ port: S.NumberFromString, since: S.Date }),
      hosts: S.Array(S.Struct({ name: S.String })),
      tls: S.optional(S.Struct({ key: S.String })),
      limits: S.Record(S.String, S.Number),
    }),
  ),
  mixed: {
    server: { port: type("string.numeric.parse"), since: S.toStandardSchemaV1(S.Date) },
    hosts: v.array(v.object({ name: v.string() })),
    tls: z.object({ key: z.string() }).optional(),
    limits: z3.record(z3.number()),
  },
};

type Library = keyof typeof schemas;
type Everywhere<T> = { [L in Library]: T };

const configs = {
  zod: defineConfig(schemas.zod),
  mini: defineConfig(schemas.mini),
  zod3: defineConfig(schemas.zod3),
  valibot: defineConfig(schemas.valibot),
  arktype: defineConfig(schemas.arktype),
  effect: defineConfig(schemas.effect),
  mixed: defineConfig(schemas.mixed),
};
type Configs = typeof configs;

test("InputOf and OutputOf", () => {
  expectTypeOf<InputOf<(typeof schemas)[Library]>["server"]["port"]>().toEqualTypeOf<string>();
  expectTypeOf<OutputOf<(typeof schemas)[Library]>["server"]["port"]>().toEqualTypeOf<number>();
});

// These assertions map over the libraries, so that a failure names the one at fault.
test("a leaf reads the output and takes the input", () => {
  expectTypeOf<{ [L in Library]: Configs[L]["server"]["port"] }>().toEqualTypeOf<
    Everywhere<ConfigNode<number, string>>
  >();
  expectTypeOf<{ [L in Library]: Configs[L]["server"]["since"] }>().toEqualTypeOf<
    Everywhere<ConfigNode<Date>>
  >();
});

test("arrays, optionals and records add undefined to get alone", () => {
  expectTypeOf<{ [L in Library]: Configs[L]["hosts"][0]["name"] }>().toEqualTypeOf<
    Everywhere<ConfigNode<string | undefined, string>>
  >();
  expectTypeOf<{ [L in Library]: Configs[L]["tls"]["key"] }>().toEqualTypeOf<
    Everywhere<ConfigNode<string | undefined, string>>
  >();
  expectTypeOf<{ [L in Library]: Configs[L]["limits"]["any"] }>().toEqualTypeOf<
    Everywhere<ConfigNode<number | undefined, number>>
  >();
});

test("only declared keys are children", () => {
  expectTypeOf<{ [L in Library]: keyof Configs[L]["server"] }>().toEqualTypeOf<
    Everywhere<"get" | "set" | "subscribe" | "port" | "since">
  >();
});

test("whole objects and paths", () => {
  for (const config of Object.values(configs)) {
    config.set({ server: { port: "80", since: new Date() }, hosts: [], limits: {} });
    config.hosts.set([...config.hosts.get(), { name: "b" }]);
    expectTypeOf(at(config, "hosts[0].name").get()).toEqualTypeOf<string | undefined>();
    // @ts-expect-error
    at(config, "server.prot");
  }
});

test("initial and secrets", () => {
  const options = { initial: { server: { port: "80" } }, secrets: ["hosts.*.name"] } as const;
  defineConfig(schemas.zod, options);
  defineConfig(schemas.mini, options);
  defineConfig(schemas.zod3, options);
  defineConfig(schemas.valibot, options);
  defineConfig(schemas.arktype, options);
  defineConfig(schemas.effect, options);
  defineConfig(schemas.mixed, options);

  const output = { initial: { server: { port: 80 } } };
  // @ts-expect-error
  defineConfig(schemas.zod, output);
  // @ts-expect-error
  defineConfig(schemas.mini, output);
  // @ts-expect-error
  defineConfig(schemas.zod3, output);
  // @ts-expect-error
  defineConfig(schemas.valibot, output);
  // @ts-expect-error
  defineConfig(schemas.arktype, output);
  // @ts-expect-error
  defineConfig(schemas.effect, output);
  // @ts-expect-error
  defineConfig(schemas.mixed, output);
});

test("Yup, which declares no separate input", () => {
  const config = defineConfig(
    yup.object({
      server: yup.object({ port: yup.number().required(), host: yup.string() }),
      hosts: yup.array(yup.string().required()).required(),
    }),
    { initial: { server: { port: 80 } }, secrets: ["server.host"] },
  );
  expectTypeOf(config.server.port).toEqualTypeOf<ConfigNode<number>>();
  expectTypeOf(config.server.host.get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(config, "hosts.0").get()).toEqualTypeOf<string | undefined>();
  // @ts-expect-error
  config.server.port.set("80");
});

test("a default makes the input optional, and the output certain", () => {
  const config = defineConfig({
    zod: z.object({ port: z.number().default(80) }).prefault({}),
    valibot: v.object({ port: v.optional(v.number(), 80) }),
    arktype: type({ port: "number = 80" }),
  });
  config.set({ valibot: {}, arktype: {} });
  expectTypeOf(config.zod.port).toEqualTypeOf<ConfigNode<number, number | undefined>>();
  expectTypeOf(config.valibot.port).toEqualTypeOf<ConfigNode<number, number | undefined>>();
  expectTypeOf(config.arktype.port.get()).toEqualTypeOf<number>();
});

test("a brand is on the output, and is a leaf", () => {
  const config = defineConfig({
    zod: z.string().brand("id"),
    valibot: v.pipe(v.string(), v.brand("id")),
    arktype: type("string#id"),
    object: z.object({ id: z.string() }).brand("user"),
  });
  config.set({ zod: "a", valibot: "b", arktype: "c", object: { id: "d" } });
  config.object.id.set("e");
  expectTypeOf(config.zod.get()).toEqualTypeOf<string & z.$brand<"id">>();
  expectTypeOf(config.valibot).not.toHaveProperty("length");
  expectTypeOf(config.arktype).not.toHaveProperty("length");
});

test("discriminated unions", () => {
  const config = defineConfig({
    zod: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("disk"), path: z.string() }),
      z.object({ kind: z.literal("s3"), bucket: z.string() }),
    ]),
    valibot: v.variant("kind", [
      v.object({ kind: v.literal("disk"), path: v.string() }),
      v.object({ kind: v.literal("s3"), bucket: v.string() }),
    ]),
    arktype: type({ kind: "'disk'", path: "string" }).or({ kind: "'s3'", bucket: "string" }),
  });
  for (const store of [config.zod, config.valibot, config.arktype]) {
    expectTypeOf(store.kind.get()).toEqualTypeOf<"disk" | "s3">();
    expectTypeOf(store.bucket).toEqualTypeOf<ConfigNode<string | undefined, string>>();
    // @ts-expect-error
    store.set({ kind: "disk", bucket: "b" });
  }
});

test("an object that a transform reshapes is set whole", () => {
  const range = ({ from, to }: { from: number; to: number }) => ({ from, size: to - from });
  const config = defineConfig({
    zod: z.object({ from: z.number(), to: z.number() }).transform(range),
    valibot: v.pipe(v.object({ from: v.number(), to: v.number() }), v.transform(range)),
    arktype: type({ from: "number", to: "number" }).pipe(range),
  });
  for (const node of [config.zod, config.valibot, config.arktype]) {
    node.set({ from: 1, to: 2 });
    expectTypeOf(node.size.get()).toEqualTypeOf<number>();
    expectTypeOf(node.from).not.toHaveProperty("set");
    expectTypeOf(node).not.toHaveProperty("to");
  }
});

test("recursive schemas", () => {
  type Menu = { label: string; items: Menu[] };
  const zod = z.object({
    label: z.string(),
    get items() {
      return z.array(zod);
    },
  });
  const zod3: z3.ZodType<Menu> = z3.object({
    label: z3.string(),
    items: z3.lazy(() => zod3.array()),
  });
  const valibot: v.GenericSchema<Menu> = v.object({
    label: v.string(),
    items: v.array(v.lazy(() => valibot)),
  });
  const arktype = type.module({ menu: { label: "string", items: "menu[]" } }).menu;
  const config = defineConfig(
    { zod, zod3, valibot, arktype, json: z.json() },
    {
      initial: { zod: { items: [{ label: "a", items: [] }] }, json: { a: [1] } },
      secrets: ["*.items.*.items.*.label", "json.a.b"],
    },
  );
  config.set(config.get());
  for (const menu of [config.zod, config.zod3, config.valibot, config.arktype]) {
    expectTypeOf(menu.items[0].items[1].label.get()).toEqualTypeOf<string | undefined>();
    at(menu, "items[0].items[1].items[2].label").set("deep");
    // @ts-expect-error
    at(menu, "items[0].items[1].lable");
  }
});
