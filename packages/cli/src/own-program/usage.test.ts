import { argv, env, loadConfigSync, values } from "@valiconf/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { usage } from "../command.ts";

const schema = z.object({
  server: z
    .object({
      port: z.int().min(1).default(80).describe("Where to listen"),
      keepAlive: z.boolean().default(true),
    })
    .prefault({}),
  level: z.enum(["info", "debug"]).default("info"),
  user: z.string(),
  token: z.string().default("hunter2"),
  color: z.string().optional().meta({ deprecated: true }),
});

function withColumns(columns) {
  const before = process.stdout.columns;
  process.stdout.columns = columns;
  onTestFinished(() => {
    process.stdout.columns = before;
  });
}

test("flags are grouped by section, without secret defaults and old names", () => {
  withColumns(undefined);
  const sources = [env({ prefix: "T" }), argv({ aliases: { p: "server.port", who: "user" } })];
  const text = usage({ schema, sources, secrets: ["token"], renamed: { login: "user" } });
  expect(text).toBe(`Settings:
  --level <value>               ("info" | "debug"; default: "info"; env:
                                T_LEVEL)
  --who, --user <value>         (string; required; env: T_USER)
  --token <value>               (string; env: T_TOKEN)
  --color <value>               (string; deprecated; env: T_COLOR)

server:
  -p, --server.port <value>     Where to listen (integer >= 1; default: 80; env:
                                T_SERVER_PORT)
  --[no-]server.keep-alive      (boolean; default: true; env:
                                T_SERVER_KEEP_ALIVE)`);
});

test.each([40, 70, 120])("it fits %d columns and loses no word", (columns) => {
  const settings = { schema, sources: [env(), argv()] };
  const words = usage(settings).split(/\s+/);
  withColumns(columns);
  const lines = usage(settings).split("\n");
  expect(lines.filter((line) => line.length > columns)).toEqual([]);
  expect(usage(settings).split(/\s+/)).toEqual(words);
});

test("no source is loaded, and only flags and variables that are read are shown", () => {
  const load = vi.fn();
  const text = usage({ schema, sources: [{ name: "remote", load }] });
  expect(text).toContain("  server.keepAlive ");
  expect(text).not.toMatch(/--|env:/);
  expect(load).not.toHaveBeenCalled();
  const named = env({ names: { user: "WHO" }, only: true });
  expect(usage({ schema, sources: [named] }).match(/env:\s+\w+/g)).toEqual(["env: WHO"]);
  expect(usage({ schema, sources: [env({ prefix: "T" }), named] })).toMatch(/T_LEVEL.*WHO/s);
});

test.each([{}, { env: { prefix: "OWN" } }])("a name's variable is the one read: %j", (options) => {
  const settings = { schema: z.object({ user: z.string() }), name: "@me/my-tool", ...options };
  vi.stubEnv(/env: (\w+)/.exec(usage(settings))[1], "ada");
  onTestFinished(() => vi.unstubAllEnvs());
  const { schema, ...rest } = settings;
  expect(loadConfigSync(schema, { ...rest, scripts: false }).get()).toEqual({ user: "ada" });
});

test("each flag that is shown sets its own value", () => {
  const url = z.object({ url: z.string() });
  const schema = z.object({ dbUrl: z.string(), db: url, sites: z.record(z.string(), url) });
  const flags = usage({ schema, sources: [argv()] }).match(/--\S+/g);
  expect(flags).toEqual(["--dbUrl", "--sites", "--sites.*.url", "--db.url"]);
  const args = flags.flatMap((flag) => (/url/i.test(flag) ? [flag.replace("*", "a"), "x"] : []));
  expect(loadConfigSync(schema, { sources: [argv({ args })] }).get()).toEqual({
    dbUrl: "x",
    db: { url: "x" },
    sites: { a: { url: "x" } },
  });
});

test("the schema's text cannot drive the terminal", () => {
  const odd = "a\u001B[2J\u009B\r\u202Eb";
  const schema = z.object({ [odd]: z.object({ [odd]: z.enum([odd]).default(odd).describe(odd) }) });
  for (const sources of [[], [argv()]]) {
    expect(usage({ schema, sources })).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
  }
});

test("a schema alone is refused", () => {
  expect(() => usage(schema)).toThrow("usage takes { schema, ...options }");
});

describe("argv() and the request for help", () => {
  function load(shape, options) {
    const warnings = [];
    const config = loadConfigSync(shape, {
      sources: [values({}), argv(options)],
      onEvent: (event) => event.type === "warning" && warnings.push(event.message),
    });
    return { value: config.get(), warnings };
  }

  test.each(["--help", "-h"])("%s is left to the program", (flag) => {
    for (const shape of [z.object({}), z.strictObject({}), z.record(z.string(), z.string())]) {
      expect(load(shape, { args: [flag] })).toEqual({ value: {}, warnings: [] });
    }
    expect(load(z.object({}), { args: [flag], aliases: { h: "help" } }).warnings).toEqual([]);
    const sources = [argv({ args: [flag] })];
    expect(loadConfigSync(z.object({}), { sources, unknownKeys: "error" }).get()).toEqual({});
  });

  test("the schema or an alias can give them a meaning", () => {
    const shape = z.object({ help: z.boolean(), host: z.string() });
    const args = ["--help", "-h", "a"];
    expect(load(shape, { args, aliases: { h: "host" } }).value).toEqual({ help: true, host: "a" });
    expect(load(z.object({}), { args, aliases: { h: "host" } }).warnings).toHaveLength(1);
  });
});

test("wide characters count as two columns, and are wrapped with no spaces", () => {
  withColumns(80);
  const text = usage({ schema: { folder: z.string().describe("結果".repeat(30)) }, sources: [] });
  const columnsOf = (line) => line.length + (line.match(/[結果]/g)?.length ?? 0);
  expect(Math.max(...text.split("\n").map(columnsOf))).toBe(80);
});
