// Old names that are blank, empty, defaulted, two of a kind, or a section's today.
import { readFileSync } from "node:fs";
import { argv, dotenv, env, explain, file, fileStore, values } from "@valiconf/node";
import { Command } from "commander";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../test/sandbox.ts";
import { described } from "../test/schema-libraries.ts";

describe.each(described)("a setting that has become a section: $name", ({ s }) => {
  const section = s.object({ enabled: s.optional(s.boolean()), origin: s.optional(s.string()) });
  const schema = s.object({ cors: section });
  const options = { renamed: { cors: "cors.enabled" }, unknownKeys: "error" };
  const lower = values({ cors: { origin: "a" } });
  const variables = (from) => env({ prefix: "APP", from });

  test.each([
    ["cors.enabled", (box) => file(box.write("a.yaml", "cors: true"))],
    ["cors.enabled", (box) => file(box.write("a.yaml", "cors: ${UNSET_HERE:-true}"))],
    ["APP_CORS_ENABLED", () => variables({ APP_CORS: "true" })],
    ["--cors.enabled", () => argv({ args: ["--cors"] })],
  ])("the old value is read, with advice to write %s", async (name, sourceIn) => {
    const box = sandbox();
    const config = await box.load(schema, { ...options, sources: [lower, sourceIn(box)] });
    expect(config.get()).toEqual({ cors: { enabled: true, origin: "a" } });
    expect(box.warnings()).toEqual([expect.stringContaining(`write ${name} instead`)]);
  });

  test.each([
    (box) => file(box.write("a.yaml", "cors:\n  enabled: true")),
    () => variables({ APP_CORS: '{ "enabled": true }' }),
    () => variables({ APP_CORS: "false", APP_CORS_ENABLED: "true" }),
  ])("today's form %# is read as it is", async (sourceIn) => {
    const box = sandbox();
    const config = await box.load(schema, { ...options, sources: [lower, sourceIn(box)] });
    expect([config.get(), box.warnings()]).toEqual([{ cors: { enabled: true, origin: "a" } }, []]);
  });

  test("its old variable is not lost beside another key's", async () => {
    const sources = [variables({ APP_CORS: "true", APP_CORS_ORIGIN: "a" })];
    const { message } = await failure(sandbox().load(schema, { ...options, sources }));
    expect(message).toContain("write APP_CORS_ENABLED instead");
  });

  test("a write beside it in a store keeps the old value", async () => {
    const box = sandbox({ "s.json": { cors: true } });
    const config = await box.load(schema, { ...options, sources: [fileStore(box.path("s.json"))] });
    config.cors.origin.set("b");
    const saved = JSON.parse(readFileSync(box.path("s.json"), "utf8"));
    expect(saved.cors).toEqual({ enabled: true, origin: "b" });
  });
});

test("a list, or a converted value, can become a section", async () => {
  const schema = z.object({
    plugins: z.object({ names: z.array(z.string()) }),
    cache: z.object({ ms: z.number() }),
  });
  const renamed = {
    plugins: "plugins.names",
    cache: { to: "cache.ms", schema: z.number(), convert: (seconds) => seconds * 1000 },
  };
  const sources = [values({ plugins: ["a"] }), env({ from: { CACHE: "2" } })];
  const config = await sandbox().load(schema, { renamed, sources });
  expect(config.get()).toEqual({ plugins: { names: ["a"] }, cache: { ms: 2000 } });
  expect(explain(config.cache.ms).origin.name).toBe("CACHE");
});

test.each([
  ["APP_RELAY=live", "APP_SMTP=", undefined],
  ["APP_SMTP=live", "APP_RELAY=", undefined],
  ["APP_SMTP=live\nAPP_RELAY=", "", "live"],
  ["APP_RELAY=live", "APP_SMTP=mine", "mine"],
])(".env with %j, under %j, gives %s", async (shared, local, relay) => {
  const box = sandbox({ ".env": shared, ".env.local": local });
  const sources = [dotenv(box.path(".env"), { prefix: "APP", cascade: true })];
  const schema = z.object({ relay: z.string().optional() });
  const config = await box.load(schema, { sources, renamed: { smtp: "relay" } });
  expect(config.relay.get()).toBe(relay);
  // A line that is replaced is not read.
  const isRead = !local.includes("RELAY");
  expect(box.warnings().join()).toMatch(isRead ? "write APP_RELAY instead" : /^$/);
});

test.each(["mail:\n  # retries: 5\n", "mail: {}", "mail:\n  smtp:\n"])(
  "the empty old section of %j is no unknown key",
  async (text) => {
    const box = sandbox({ "a.yaml": text });
    const config = await box.load(z.object({ retries: z.number().default(3) }), {
      sources: [file(box.path("a.yaml"))],
      renamed: { "mail.retries": "retries" },
      obsolete: { "mail.smtp.host": "It is gone" },
      unknownKeys: "error",
    });
    expect(config.get()).toEqual({ retries: 3 });
  },
);

test.each([
  [["--jobs", "9"], 9, 1],
  [["--workers", "9"], 9, 0],
  [[], 5, 0],
])("beside a parser's defaults, %j gives %i", async (args, workers, warnings) => {
  const box = sandbox();
  const program = new Command().option("--jobs <n>", "", "4").option("--workers <n>", "", "5");
  const sources = [argv({ args: program.parse(args, { from: "user" }) })];
  const renamed = { jobs: "workers" };
  const config = await box.load(z.object({ workers: z.number() }), { sources, renamed });
  expect([config.workers.get(), box.warnings().length]).toEqual([workers, warnings]);
});

describe("two old keys with one new path", () => {
  const schema = z.object({ match: z.array(z.string()) });
  const renamed = { oldest: "names", names: "match", prefixes: "match" };
  const both = { names: ["a"], prefixes: ["p"] };
  const load = (...sources) => sandbox().load(schema, { renamed, sources });

  test("are refused, as neither is the newer", async () => {
    const { message } = await failure(load(values(both)));
    expect(message).toContain("prefixes and names have both been renamed to match");
  });

  test("load if they agree, are not used, are a store's, or one is the other's old name", async () => {
    const store = fileStore(sandbox().write("s.json", both));
    const configs = [
      await load(values({ names: ["a"], prefixes: ["a"] })),
      await load(values(both), values({ match: ["b"] })),
      await load(store),
      await load(values({ oldest: ["o"], names: ["a"] })),
    ];
    expect(configs.map((config) => config.match.get()[0])).toEqual(["a", "b", "a", "a"]);
  });
});
