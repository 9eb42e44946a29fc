// The entry for each schema library, JSON Schema, rules and React.
import { type } from "arktype";
import { createElement, type ReactElement } from "react";
import { renderToString } from "react-dom/server";
import * as v from "valibot";
import { defineConfig, type ReadableNode, type WritableNode } from "valiconf";
import { arktypeAdapter, defineConfig as withArkType } from "valiconf/arktype";
import { defineConfig as withCore } from "valiconf/core";
import { fromJsonSchema, fromRules, type PathRule } from "valiconf/json-schema";
import { useConfig } from "valiconf/react";
import { valibotAdapter, defineConfig as withValibot } from "valiconf/valibot";
import { defineConfig as withZod, zodAdapter } from "valiconf/zod";
import { z } from "zod";
import { failure, record } from "../app/record.ts";

const zod = z.object({
  port: z.number().min(1).max(65535).default(80),
  name: z.string().regex(/^[a-z]+$/),
  mail: z.email(),
  level: z.enum(["debug", "info"]),
});

const valibot = v.object({
  port: v.optional(v.pipe(v.number(), v.minValue(1), v.maxValue(65535)), 80),
  name: v.pipe(v.string(), v.regex(/^[a-z]+$/)),
  mail: v.pipe(v.string(), v.email()),
  level: v.picklist(["debug", "info"]),
});

const arktype = type({
  port: "1 <= number <= 65535 = 80",
  name: /^[a-z]+$/,
  mail: "string.email",
  level: "'debug' | 'info'",
});

const jsonSchema = fromJsonSchema<z.output<typeof zod>>({
  type: "object",
  properties: {
    port: { type: "number", minimum: 1, maximum: 65535, default: 80 },
    name: { type: "string", pattern: "^[a-z]+$" },
    mail: { type: "string", format: "email" },
    level: { enum: ["debug", "info"] },
  },
  required: ["name", "mail", "level"],
  additionalProperties: false,
});

const initial = { name: "shop", mail: "a@shop.example", level: "info" } as const;

/** One for each rule but `custom`. */
const BAD_CHANGES = [
  { port: "80" },
  { name: undefined },
  { port: 0 },
  { port: 70000 },
  { name: "Shop!" },
  { mail: "nobody" },
  { level: "loud" },
  { prot: 80 },
];

const CONFIGS: Record<string, () => ReadableNode<unknown>> = {
  "valiconf with Zod": () => defineConfig(zod, { initial }),
  "valiconf with Valibot": () => defineConfig(valibot, { initial }),
  "valiconf with ArkType": () => defineConfig(arktype, { initial }),
  "valiconf with JSON Schema": () => defineConfig(jsonSchema, { initial }),
  "valiconf/zod": () => withZod(zod, { initial }),
  "valiconf/valibot": () => withValibot(valibot, { initial }),
  "valiconf/arktype": () => withArkType(arktype, { initial }),
  zodAdapter: () => withCore(zod, { initial, adapter: zodAdapter }),
  valibotAdapter: () => withCore(valibot, { initial, adapter: valibotAdapter }),
  arktypeAdapter: () => withCore(arktype, { initial, adapter: arktypeAdapter }),
  "no adapter": () => withCore(zod, { initial }),
};

for (const [name, create] of Object.entries(CONFIGS)) {
  await record(name, async () => {
    const config = create() as WritableNode<unknown>;
    const errors: object[] = [];
    for (const change of BAD_CHANGES) {
      errors.push(await failure("validation", () => config.set({ ...initial, ...change })));
    }
    return { errors, value: config.get() };
  });
}

await record("a plain object of schemas from several libraries", async () => {
  const schema = {
    port: z.number().default(80),
    db: { url: v.string(), pool: type("number > 0") },
  };
  const config = defineConfig(schema, { initial: { db: { url: "a", pool: 4 } } });
  return [await failure("validation", () => config.db.pool.set(0)), config.get()];
});

await record("fromJsonSchema infers a type from a literal", () => {
  const schema = fromJsonSchema({
    type: "object",
    properties: { port: { type: "integer" } },
    required: ["port"],
  });
  const port: number = defineConfig(schema, { initial: { port: 80 } }).port.get();
  return port;
});

await record("fromRules", async () => {
  const rules: PathRule[] = [
    { path: "port", required: true, type: "integer", min: 1024, max: 2048 },
    { path: ["name"], pattern: /^[a-z]+$/, message: "must be in lower case" },
    { path: "level", enum: ["debug", "info"] },
    { path: "mail", validator: (mail) => String(mail).includes("@") },
  ];
  const valid = { ...initial, port: 1024 };
  const config = defineConfig(fromRules<object>(rules), { initial: valid });
  const changes = [{ port: undefined }, { port: 1.5 }, ...BAD_CHANGES.slice(2, -1)];
  const errors: object[] = [];
  for (const change of changes) {
    errors.push(await failure("validation", () => config.set({ ...valid, ...change })));
  }
  return errors;
});

await record("useConfig", () => {
  const config = defineConfig(zod, { initial });
  function Title(): ReactElement {
    const name: string = useConfig(config.name);
    return createElement("h1", null, name);
  }
  const before = renderToString(createElement(Title));
  config.name.set("market");
  return [before, renderToString(createElement(Title))];
});
