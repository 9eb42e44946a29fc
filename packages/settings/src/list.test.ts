import { env, loadConfigSync, values } from "@valiconf/auto";
import { fromJsonSchema } from "@valiconf/json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { listSettings } from "./list.ts";

const labels = { title: "Port", description: "Where it listens." };

const schemas = {
  Zod: z.object({
    server: z.object({ port: z.int().min(1).max(9000).default(80).meta(labels) }),
    level: z.enum(["debug", "info"]),
    tags: z.array(z.string()).max(3).optional(),
    password: z.string(),
  }),
  Valibot: v.object({
    server: v.object({
      port: v.optional(
        v.pipe(
          v.number(),
          v.integer(),
          v.minValue(1),
          v.maxValue(9000),
          v.title(labels.title),
          v.description(labels.description),
        ),
        80,
      ),
    }),
    level: v.picklist(["debug", "info"]),
    tags: v.optional(v.pipe(v.array(v.string()), v.maxLength(3))),
    password: v.string(),
  }),
  ArkType: type({
    server: { port: type("1 <= number.integer <= 9000").configure(labels, "self").default(80) },
    level: "'debug' | 'info'",
    "tags?": "string[] <= 3",
    password: "string",
  }),
  "JSON Schema": fromJsonSchema({
    type: "object",
    properties: {
      server: {
        type: "object",
        properties: {
          port: { type: "integer", minimum: 1, maximum: 9000, default: 80, ...labels },
        },
      },
      level: { enum: ["debug", "info"] },
      tags: { type: "array", items: { type: "string" }, maxItems: 3 },
      password: { type: "string" },
    },
    required: ["server", "level", "password"],
  }),
};

const byPath = (config) =>
  Object.fromEntries(listSettings(config).map((setting) => [setting.path, setting]));

describe.each(Object.entries(schemas))("%s", (_, schema) => {
  const load = () =>
    loadConfigSync(schema, {
      sources: [
        values({ server: { port: 81 }, password: "hunter2" }),
        env({ prefix: "APP", from: { APP_LEVEL: "info" } }),
      ],
    });

  test("each setting has its labels, bounds, value and origin", () => {
    const settings = byPath(load());
    expect(Object.keys(settings).sort()).toEqual(["level", "password", "server.port", "tags"]);
    expect(settings["server.port"]).toMatchObject({
      schema: { ...labels, type: "integer", minimum: 1, maximum: 9000, default: 80 },
      value: 81,
      saved: false,
      origin: { source: "values" },
    });
    expect(settings.level).toMatchObject({ schema: { enum: ["debug", "info"] }, value: "info" });
    expect(settings.tags).toMatchObject({
      schema: { type: "array", items: { type: "string" }, maxItems: 3 },
      isSet: false,
      optional: true,
    });
  });

  test("a secret only says that it is set", () => {
    const settings = byPath(load());
    expect(settings.password).toMatchObject({ secret: true, isSet: true });
    expect(JSON.stringify(settings)).not.toContain("hunter2");
  });

  test("a node gives the settings under it", () => {
    expect(listSettings(load().server).map(({ path }) => path)).toEqual(["server.port"]);
  });
});

test("a value is in the form that set takes", () => {
  const timeout = z.string().transform((text) => Number.parseInt(text, 10) * 1000);
  const config = loadConfigSync(z.object({ timeout: timeout.prefault("30s") }), { sources: [] });
  expect(byPath(config).timeout).toMatchObject({ value: "30s", default: "30s" });
});

test("settings in an optional section or a branch say when they count", () => {
  const schema = z.object({
    proxy: z.object({ host: z.string() }).optional(),
    disk: z
      .discriminatedUnion("kind", [
        z.object({ kind: z.literal("local") }),
        z.object({ kind: z.literal("s3"), bucket: z.string() }),
      ])
      .default({ kind: "local" }),
  });
  const settings = byPath(loadConfigSync(schema, { sources: [] }));
  expect(settings.proxy).toMatchObject({ section: true, isSet: false });
  expect(settings["proxy.host"].when).toEqual([{ path: "proxy" }]);
  expect(settings["disk.bucket"].when).toEqual([{ path: "disk.kind", values: ["s3"] }]);
});
