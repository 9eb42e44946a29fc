import { existsSync } from "node:fs";
import { inspect } from "node:util";
import { ConfigLoadError, dotenv, redact, reload } from "@valiconf/node";
import { encrypt, PrivateKey } from "eciesjs";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

// Made for this test by dotenvx's own code, @dotenvx/primitives 3.3.1.
const PUBLIC = "021c4eeaf4cf00b176ad467e98e4bb5422d69d6fd853118ef5cd918e17da2b6e80";
const KEY = "f54a6a4b2717eac78b36d35c7788dc2b47d080975328e064b7290cd2c707ab9e";
const VALUE =
  "encrypted:BM+4uuc5uFEsvptSK/rQvUTANH9pbW8hMZoHMFG1GRiUZua9S1omThD0UFiXqvozD1+Ruv3Az3/QAqIpsTnZ9/1WLovwN/Zv73N9OZPE4ECbchOTXxChcAKYEShdXClEKJITTipPEcxSOvwCjASw";
const PLAIN = "correct hörse";
const OTHER_KEY = new PrivateKey().toHex();

const seal = (text) =>
  `encrypted:${Buffer.from(encrypt(PUBLIC, Buffer.from(text))).toString("base64")}`;
const text = z.string().optional();
const schema = z.object({ a: text, b: text, c: text });
const load = (box, name = ".env", options = {}) =>
  box.load(schema, { sources: [dotenv(box.path(name), options)] });

test.each([
  [".env", {}, { DOTENV_PRIVATE_KEY: KEY }],
  [".env.production", {}, { DOTENV_PRIVATE_KEY_PRODUCTION: KEY }],
  [".env", {}, { DOTENV_PRIVATE_KEY: `${OTHER_KEY},${KEY}` }],
  [".env", { ".env.keys": `# .env\nDOTENV_PRIVATE_KEY=${KEY}` }, {}],
  [".env.ci", { ".env.keys": `DOTENV_PRIVATE_KEY_CI="${KEY}"` }, { DOTENV_PRIVATE_KEY: OTHER_KEY }],
])("decrypts %s, as a secret: %#", async (name, files, variables) => {
  const box = sandbox({ [name]: `A="${VALUE}"\nB=plain`, ...files }, variables);
  const config = await load(box, name);
  expect(config.get()).toEqual({ a: PLAIN, b: "plain" });
  expect(redact(config)).toEqual({ a: "[secret]", b: "plain" });
});

test.each([
  [".env", "", "DOTENV_PRIVATE_KEY"],
  [".env.production.local", "", "DOTENV_PRIVATE_KEY_PRODUCTION_LOCAL"],
  [".env", `DOTENV_PUBLIC_KEY_CI="${PUBLIC}"`, "DOTENV_PRIVATE_KEY_CI"],
])("with no key, %s names the variable: %#", async (name, header, variable) => {
  const error = await failure(load(sandbox({ [name]: `${header}\nA=${VALUE}` }), name));
  expect(error).toBeInstanceOf(ConfigLoadError);
  expect(error.message).toContain(`:2:3: cannot decrypt A: set ${variable},`);
});

test.each([
  [OTHER_KEY, VALUE],
  ["not-a-key", VALUE],
  [KEY, VALUE.slice(0, -8)],
])("a wrong key or a damaged value is an error that shows no key: %#", async (key, value) => {
  const error = await failure(load(sandbox({ ".env": `A=${value}` }, { DOTENV_PRIVATE_KEY: key })));
  expect(error.message).toContain("DOTENV_PRIVATE_KEY is not its key, or the value is damaged");
  expect(inspect(error)).not.toContain(key);
});

test("a value that the config does not use needs no key", async () => {
  expect((await load(sandbox({ ".env": `A=a\nOTHER=${VALUE}` }))).get()).toEqual({ a: "a" });
});

test("what uses a decrypted value is a secret too", async () => {
  const files = { ".env": `PASS=${VALUE}\nAPP_A=a:\${PASS}`, "app.yaml": "b: b:${PASS}\nc: c" };
  const config = await sandbox(files, { DOTENV_PRIVATE_KEY: KEY }).load(schema, { name: "app" });
  expect(config.get()).toEqual({ a: `a:${PLAIN}`, b: `b:${PLAIN}`, c: "c" });
  expect(redact(config)).toEqual({ a: "[secret]", b: "[secret]", c: "c" });
});

test("decrypted text is expanded as if it were plain, and no command is run", async () => {
  const box = sandbox({}, { DOTENV_PRIVATE_KEY: KEY, HOST: "db" });
  const command = `$(touch ${box.path("ran")})`;
  box.write(".env", `A="${seal("${HOST}")}"\nB='${seal("${HOST}")}'\nC=${seal(command)}`);
  const config = await load(box);
  expect(config.get()).toEqual({ a: "db", b: "${HOST}", c: command });
  expect(existsSync(box.path("ran"))).toBe(false);
  expect((await load(box, ".env", { expand: false })).a.get()).toBe("${HOST}");

  box.write(".env", `A=${seal("${hunter2}")}`);
  expect(await reload(config)).toBe(false);
  expect(box.errors[0].message).toContain("once decrypted, A has");
  expect(inspect(box.errors)).not.toContain("hunter2");
});

// What @dotenvx/primitives 3.3.1 gives for each.
test.each([
  ["a\\$\\$b", '"', "a$$b"],
  ["\\${HOST}", "", "${HOST}"],
  ["\\\\${HOST}", '"', "\\${HOST}"],
  ["\\$${HOST}", '"', "$db"],
  ["${UNSET_HERE:-a\\$b}", '"', "a$b"],
  ["a\\$b", "'", "a\\$b"],
])("decrypted %s between %j is %s", async (plain, quote, expected) => {
  const variables = { DOTENV_PRIVATE_KEY: KEY, HOST: "db" };
  const box = sandbox({ ".env": `A=${quote}${seal(plain)}${quote}` }, variables);
  expect((await load(box)).a.get()).toBe(expected);
  expect(box.warnings()).toEqual([]);
});

test("an overridden value needs no key, and its path stays a secret", async () => {
  const box = sandbox({ ".env": `APP_A=${VALUE}` }, { APP_A: "mine" });
  const config = await box.load(schema, { name: "app" });
  expect([config.a.get(), redact(config).a]).toEqual(["mine", "[secret]"]);
});

test("every key in .env.keys is tried, even under a repeated name", async () => {
  const keys = `DOTENV_PRIVATE_KEY=${KEY}\nDOTENV_PRIVATE_KEY=${OTHER_KEY}`;
  const box = sandbox({ ".env": `A=${VALUE}`, ".env.keys": keys });
  expect((await load(box)).a.get()).toBe(PLAIN);
  expect(box.warnings()).toEqual([]);
});
