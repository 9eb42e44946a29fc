// The options of loadConfig, and the sources that need no files.
import {
  type ArgvOptions,
  argv,
  type EnvOptions,
  env,
  explain,
  type LoadOptions,
  loadConfig,
  loadConfigSync,
  redact,
  values,
} from "valiconf";
import { z } from "zod";
import { eventFields, explanationFields } from "../app/fields.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  db: z.object({ url: z.string(), poolSize: z.number().default(2) }),
  label: z.string().default("none"),
  color: z.boolean().default(true),
  plugins: z.array(z.string()).default([]),
  limits: z.record(z.string(), z.number()).default({}),
  since: z.date().optional(),
  id: z.bigint().optional(),
});

type Options = LoadOptions<typeof schema>;

const base = values({ db: { url: "a", poolSize: 4 }, plugins: ["log"], limits: { a: 1 } });

await record("the order of layers", async () => {
  const config = await loadConfig(schema, {
    initial: { db: { poolSize: 3 } },
    secrets: ["db.url"],
    sources: [base, env({ from: { DB_POOL_SIZE: "5" } }), argv({ args: ["--db.pool-size=6"] })],
  });
  config.db.poolSize.set(7);
  return [redact(config), explanationFields(explain(config.db.poolSize))];
});

await record("merge", () => {
  const upper = values({ db: { url: "b" }, plugins: ["auth"], limits: { b: 2 } });
  const rules: Options["merge"][] = ["deep", "shallow", { limits: "replace", plugins: "append" }];
  return rules.map((merge) => loadConfigSync(schema, { sources: [base, upper], merge }).get());
});

await record("unknownKeys", async () => {
  const sources = [base, values({ lable: "x" })];
  function load(unknownKeys: Options["unknownKeys"]): object {
    const events: object[] = [];
    const onEvent: Options["onEvent"] = (event) => events.push(eventFields(event));
    const config = loadConfigSync(schema, { sources, unknownKeys, onEvent });
    return { value: config.get(), events };
  }
  const refused = await failure("validation", () => load("error"));
  const byDefault = await failure("validation", () => load(undefined));
  return [byDefault, load("warn"), load("ignore"), refused];
});

await record("a missing value, and partial", async () => {
  const sources = [env({ prefix: "APP", from: { APP_DB_POOL_SIZE: "4" } })];
  const draft = loadConfigSync(schema, { sources, partial: true });
  return [await failure("validation", () => loadConfigSync(schema, { sources })), draft.get()];
});

await record("env matches names and converts text", () => {
  const from = {
    APP_DB__URL: "loses",
    DATABASE_URL: "wins",
    APP_LABEL: "007",
    APP_COLOR: "off",
    APP_PLUGINS: "a,b",
    APP_LIMITS_UPLOAD: "1e3",
    APP_SINCE: "2024-02-03T04:05:06Z",
    APP_ID: "9007199254740993",
  };
  const options: EnvOptions = { prefix: "APP", names: { "db.url": "DATABASE_URL" }, from };
  const config = loadConfigSync(schema, { sources: [env(options)] });
  return [config.get(), explanationFields(explain(config.color))];
});

await record("env reads process.env, with and without keepEmpty", () => {
  process.env.APP_LABEL = "";
  process.env.APP_DB_POOL_SIZE = "9";
  return [false, true].map((keepEmpty) => {
    const sources = [base, env({ prefix: "APP", keepEmpty })];
    return loadConfigSync(schema, { sources }).get();
  });
});

await record("text that does not convert", () => {
  const sources = [base, env({ from: { DB_POOL_SIZE: "many" } })];
  return failure("validation", () => loadConfigSync(schema, { sources }));
});

await record("argv", () => {
  const args = "-p 8 --no-color --plugins a --plugins b positional -- --label=x".split(" ");
  const typed: ArgvOptions = { args, aliases: { p: "db.poolSize" } };
  const parsed: ArgvOptions = { args: { label: "parsed", color: false } };
  return [typed, parsed].map((options) => {
    const config = loadConfigSync(schema, { sources: [base, argv(options)] });
    return [config.get(), explanationFields(explain(config.color))];
  });
});
