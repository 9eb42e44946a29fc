import { dotenv, env, explain, file, fileStore, redact } from "@valiconf/node";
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

describe("text that is not what it stands for", () => {
  const load = (files, options) => sandbox(files).load({ a: text }, { name: "app", ...options });

  test.each([
    ["${hunter.two}", "names no variable"],
    ["${A:hunter}", "names no variable"],
    ["${UNSET_HERE:-${vault:hunter}}", "names no variable"],
    ["${UNSET_HERE:-hunter", "never closed"],
    ["ENC[AES256_GCM,data:hunter,type:str]", "sops decrypt"],
  ])("%s is refused in a data file and in .env, unquoted", async (a, words) => {
    for (const files of [{ "app.json": { a } }, { ".env": `APP_A=${a}` }]) {
      const { message } = await failure(load(files));
      expect(message).toContain(words);
      expect(message).not.toContain("hunter");
    }
  });

  describe.each(["${a.b}", "ENC[AES256_GCM,data:a]", `encrypted:${"A".repeat(140)}`])("%#", (a) => {
    test("is no fault where it is replaced, unknown or saved", async () => {
      expect((await load({ "app.json": { a }, ".env": "APP_A=b" })).get()).toEqual({ a: "b" });
      expect((await load({ "app.json": { unrelated: a } })).get()).toEqual({});
      const box = sandbox({ "saved.json": { a } });
      const saved = await box.load({ a: text }, { sources: [fileStore(box.path("saved.json"))] });
      expect(saved.get()).toEqual({ a });
    });

    test.each([
      ["a loose object", z.looseObject({})],
      ["a record", z.record(z.string(), z.any())],
      [
        "a schema that nothing describes",
        { "~standard": { version: 1, vendor: "x", validate: (value) => ({ value }) } },
      ],
    ])("is refused under %s", async (_, schema) => {
      const loading = sandbox({ "app.json": { b: [{ a }] } }).load(schema, { name: "app" });
      expect((await failure(loading)).message).toContain("app.json");
    });
  });

  test.each([
    ["$${a.b}", "${a.b}"],
    ["'${a.b}\\$'", "${a.b}\\$"],
    ["${{ a }}${1}${a", "${{ a }}${1}${a"],
  ])("%s is plain text", async (value, a) => {
    expect((await load({ ".env": `APP_A=${value}` })).get()).toEqual({ a });
  });

  test.each([
    ["pg://u:${vault:a/b}@db/x", "1/k#z", "changes the URL's host"],
    ["pg://${vault:a}:p@db", "a?b", "changes the URL's host"],
    ["pg://u:${vault:a/b}@db/x", "1%2Fk", "pg://u:1%2Fk@db/x"],
    ["https://${vault:a}/x@y", "host/path", "https://host/path/x@y"],
  ])("%s with %s gives %s", async (a, answer, result) => {
    const loading = load({ "app.json": { a } }, { resolvers: { vault: () => answer } });
    expect(await loading.then((config) => config.a.get(), String)).toContain(result);
  });
});

describe("__format", () => {
  const load = (__format, a, A) =>
    sandbox().load(
      { a },
      { sources: [env({ names: { a: { __name: "A", __format } }, from: { A } })] },
    );

  test.each([
    ["json", z.string(), '"a"', "a"],
    ["json", z.array(z.string()), '["a"]', ["a"]],
    ["number", z.any(), "1", 1],
  ])("is followed: %#", async (format, schema, text, a) => {
    expect((await load(format, schema, text)).get()).toEqual({ a });
  });

  test("is refused if it is YAML", async () => {
    expect((await failure(load("yaml", z.array(z.string()), "- a"))).message).toContain("__format");
  });
});

test("a value that is built from a secret is one, at any depth", async () => {
  const box = sandbox(
    {
      ".env": "APP_PIN=1234\nMIDDLE=<${APP_PIN}>\nAPP_NAME=shop",
      "app.yaml": "a: ${MIDDLE}\nb: ${APP_CODE}\nc: ${DB_PASSWORD}\nd: ${APP_NAME}${NO_TOKEN:-}",
    },
    { APP_CODE: "c", DB_PASSWORD: "p" },
  );
  const schema = {
    pin: z.number().meta({ secret: true }),
    code: text,
    name: text,
    a: text,
    b: text,
    c: text,
    d: text,
  };
  const config = await box.load(schema, { name: "app", secrets: ["code"] });
  expect(redact(config)).toMatchObject({ a: "[secret]", b: "[secret]", c: "[secret]", d: "shop" });
});

test("an unset variable's error names the expand option where no .env file counts", async () => {
  const box = sandbox({ "app.yaml": "a: ${ONLY_HERE}", ".env": "ONLY_HERE=a" });
  const sources = [file(box.path("app.yaml")), dotenv(box.path(".env"))];
  expect((await failure(box.load({ a: text }, { sources }))).message).toContain('"expand"');
});
