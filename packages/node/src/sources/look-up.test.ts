import { dotenv, env, explain, file, redact } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const text = z.string().optional();
const cascade = { name: "app", dotenv: { cascade: true } };

describe("each .env file is a layer", () => {
  test("the higher one wins however it spells a key", async () => {
    const box = sandbox({
      ".env": "APP_DB__URL=low\nAPP_IDS_0=low\nCACHE_URL=low\nAPP_TOKEN=low",
      ".env.local": "APP_DB_URL=high\nAPP_IDS=high\nAPP_CACHE=high\nAPP_TOKEN_FILE=token",
      token: "high\n",
    });
    const schema = { db: { url: text }, ids: z.array(z.string()), cache: text, token: text };
    const config = await box.load(schema, { ...cascade, env: { names: { cache: "CACHE_URL" } } });
    const expected = { db: { url: "high" }, ids: ["high"], cache: "high", token: "high" };
    expect(config.get()).toEqual(expected);
    expect(explain(config.db.url).overridden).toMatchObject([{ value: "low" }]);
  });

  test("a name that is set again replaces the lower line, even with nothing", async () => {
    const box = sandbox({ ".env": "APP_A=a\nAPP_B=1", ".env.local": "APP_A=\nAPP_B=${APP_B},2" });
    const schema = { a: text, b: z.array(z.number()) };
    const config = await box.load(schema, { ...cascade, merge: { b: "append" } });
    expect(config.get()).toEqual({ b: [1, 2] });
  });
});

describe("${NAME} agrees with the key that NAME sets", () => {
  const schema = { pass: text, url: text, other: text };
  const files = {
    ".env": "APP_PASS=dev\nAPP_URL=u:${APP_PASS}",
    "app.yaml": "other: o:${APP_PASS}",
    mounted: "real\n",
  };

  test("from a file, which makes a secret and is watched", async () => {
    const box = sandbox({ ...files, ".env.local": "APP_PASS_FILE=mounted" });
    const config = await box.load(schema, { ...cascade, watch: true });
    expect(config.get()).toEqual({ pass: "real", url: "u:real", other: "o:real" });
    expect(redact(config)).toMatchObject({ url: "[secret]", other: "[secret]" });
    box.write("mounted", "new");
    await expect
      .poll(() => config.get(), { timeout: 10_000 })
      .toEqual({ pass: "new", url: "u:new", other: "o:new" });
  });

  test("from a file that the environment names, with no .env", async () => {
    const box = sandbox(files, { APP_PASS_FILE: "" });
    process.env.APP_PASS_FILE = box.path("mounted");
    const sources = [file(box.path("app.yaml")), env({ prefix: "APP" })];
    expect((await box.load(schema, { sources })).get()).toEqual({ pass: "real", other: "o:real" });
  });

  test.each([
    [false, "dev"],
    [true, ""],
  ])("when it is empty in the environment, and keepEmpty is %s", async (keepEmpty, pass) => {
    const box = sandbox(files, { APP_PASS: "" });
    const config = await box.load(schema, { name: "app", env: { keepEmpty } });
    expect(config.get()).toEqual({ pass, url: `u:${pass}`, other: `o:${pass}` });
  });

  test("a _FILE that is a key of its own, or another program's, is not read", async () => {
    const variables = { APP_PASS_FILE: "absent", LOG_FILE: "absent" };
    const box = sandbox({ ...files, "app.yaml": "other: ${LOG:-info}" }, variables);
    const config = await box.load({ ...schema, passFile: text }, { name: "app" });
    expect(config.get()).toEqual({ pass: "dev", passFile: "absent", url: "u:dev", other: "info" });
  });
});

test("a variable that names gives to one path is not another's _FILE", async () => {
  const sources = [env({ names: { a: "LOG", b: "LOG_FILE" }, from: { LOG_FILE: "out.log" } })];
  expect((await sandbox().load({ a: text, b: text }, { sources })).get()).toEqual({ b: "out.log" });
});

describe("a line that cannot be read", () => {
  const json = z.preprocess((value) => JSON.parse(value), z.number());
  const schema = { a: json.optional(), db: z.object({ x: text, y: text }).optional() };
  const load = (line, from) => {
    const box = sandbox({ ".env": line });
    const sources = [dotenv(box.path(".env"), { names: { db: "DB" } }), env({ from })];
    return box.load(schema, { sources });
  };

  test("is no error where a higher source replaces it", async () => {
    expect((await load("A=${UNSET_HERE}", { A: "1" })).a.get()).toBe(1);
  });

  test.each([
    ["A=${UNSET_HERE}", {}],
    ["DB=${UNSET_HERE}", { DB_X: "x" }],
    ["A_FILE=${UNSET_HERE}", {}],
  ])("%s is an error under %j", async (line, from) => {
    expect((await failure(load(line, from))).message).toContain("UNSET_HERE is not set");
  });
});

describe("warnings", () => {
  const warningsOf = async (files, options) => {
    const box = sandbox(files);
    await box.load({ a: text }, { name: "app", ...options });
    return box.warnings();
  };

  test.each([
    ["${hunter.two}", "stays as it is"],
    ["${A:hunter}", "stays as it is"],
    ["${UNSET_HERE:-${vault:hunter}}", "stays as it is"],
    ["ENC[AES256_GCM,data:hunter,type:str]", "sops decrypt"],
  ])("%s draws one in a data file and in .env, unquoted", async (a, words) => {
    for (const files of [{ "app.json": { a } }, { ".env": `APP_A=${a}` }]) {
      const warnings = await warningsOf(files);
      expect(warnings).toEqual([expect.stringContaining(words)]);
      expect(warnings[0]).not.toContain("hunter");
    }
  });

  test.each(["APP_A=$${a.b}", "APP_A='${a.b}\\$'", "APP_A=${{ a }}${1}${a", "OTHER=${a.b}"])(
    "%s draws none",
    async (line) => expect(await warningsOf({ ".env": line })).toEqual([]),
  );

  test("a backslash before $ draws one", async () => {
    expect(await warningsOf({ ".env": "APP_A=a\\$b" })).toEqual([
      expect.stringContaining("escapes nothing"),
    ]);
  });

  test.each([
    ["pg://u:${vault:a/b}@db/x", "1/k#z", 1],
    ["pg://${vault:a}:p@db", "a?b", 1],
    ["pg://u:${vault:a/b}@db/x", "1%2Fk", 0],
    ["https://${vault:a}/x@y", "host/path", 0],
  ])("%s with %s draws %i about its host", async (a, answer, count) => {
    const warnings = await warningsOf(
      { "app.json": { a } },
      { resolvers: { vault: () => answer } },
    );
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining("changes the URL's host")));
  });

  test.each([
    ["json", z.string(), '"a"', 1],
    ["yaml", z.array(z.string()), "- a", 1],
    ["json", z.array(z.string()), '["a"]', 0],
    ["number", z.number(), "1", 0],
  ])("a __format that is not followed draws one: %#", async (__format, a, A, count) => {
    const box = sandbox();
    await box.load(
      { a },
      { sources: [env({ names: { a: { __name: "A", __format } }, from: { A } })] },
    );
    expect(box.warnings()).toEqual(Array(count).fill(expect.stringContaining("__format")));
  });
});
