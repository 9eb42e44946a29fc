import { dotenv, env, file, redact, reload } from "@valiconf/node";
import { encrypt, PrivateKey } from "eciesjs";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const key = new PrivateKey();
const seal = (text) =>
  `encrypted:${Buffer.from(encrypt(key.publicKey.toHex(), Buffer.from(text))).toString("base64")}`;
const SEALED = seal("horse");
const schema = z.object({ a: z.string().optional(), b: z.string().optional() });

async function start(files, variables, options = () => ({ name: "app" })) {
  const box = sandbox(files, { DOTENV_PRIVATE_KEY: key.toHex(), ...variables });
  const vault = vi.fn((reference) => `from ${reference}`);
  const config = await box.load(schema, { resolvers: { vault }, ...options(box) });
  return { box, config, vault };
}

// Each copy is what that host was seen to make of the line.
test.each([
  ["any host", `"${SEALED}"`, SEALED, "horse"],
  ["Node, Bun and Nuxt", "${vault:db/main}", "${vault:db/main}", "from db/main"],
  ["Next", "${vault:db/main}", ":db/main}", "from db/main"],
  ["Bun and Nuxt", "u:${vault:db}@${HOST}", "u:${vault:db}@h", "u:from db@h"],
  ["Next", "u:${vault:db}@${HOST}", "u::db}@h", "u:from db@h"],
  ["Bun, Next and Nuxt", "u:${SEALED}@h", `u:${SEALED}@h`, "u:horse@h"],
  ["Docker", '"a b"', '"a b"', "a b"],
  ["Node", "${NOT_SET:-x}", "${NOT_SET:-x}", "x"],
])("our reading replaces a copy by %s: %#", async (_, line, copy, a) => {
  const files = { ".env": `SEALED=${SEALED}\nAPP_A=${line}`, "app.yaml": "b: <${APP_A}>" };
  const { box, config } = await start(files, { APP_A: copy, SEALED, HOST: "h" });
  expect(config.get()).toEqual({ a, b: `<${a}>` });
  expect(box.warnings()).toEqual([]);
});

test.each([
  [SEALED, "real"],
  ["${vault:db}", "real"],
  ["pa$word-1", "real"],
  ["pa$word-1", "pa$word-1"],
  ["${APP_A:-x}", "real"],
  ["${HOST}/x", "h/x"],
  ["${APP_A:-x}", "x"],
  ["pa\\$word", "pa$word"],
  ['{"r":"${REGION:-us}"}\nREGION=eu', '{"r":"us"}'],
])("a real variable wins in silence: %#", async (line, a) => {
  const { box, config } = await start({ ".env": `APP_A=${line}` }, { APP_A: a, HOST: "h" });
  expect(config.get()).toEqual({ a });
  expect(box.warnings()).toEqual([]);
});

test.each([
  ["pa$word-1", "pa-1"],
  ["'pa$word-1'", "pa-1"],
  ["pa$$word", "pa$"],
  ["'${HOST}x'", "hx"],
  ["u:${vault:db}@h", "u:@h"],
])("%s as %s may be mangled, and is refused", async (line, a) => {
  const { message } = await failure(start({ ".env": `APP_A=${line}` }, { APP_A: a, HOST: "h" }));
  expect(message).toMatch(/APP_A.*may have made this variable/);
  expect(message).not.toContain(a);
});

test("a mangled copy that sets no key is no fault", async () => {
  const { config } = await start({ ".env": "OTHER=pa$word-1" }, { OTHER: "pa-1" });
  expect(config.get()).toEqual({});
});

test("a mangled copy is also refused where it is expanded", async () => {
  const loading = start({ ".env": "PW=pa$word-1", "app.yaml": "a: ${PW}" }, { PW: "pa-1" });
  expect((await failure(loading)).message).toMatch(/app.yaml.*PW.*may have made this variable/);
});

test("under Next, a line in single quotes replaces what Next left of it", async () => {
  const variables = { APP_A: "pa-1", __NEXT_PROCESSED_ENV: "true" };
  const { config } = await start({ ".env": "APP_A='pa$word-1'" }, variables);
  expect(config.a.get()).toBe("pa$word-1");
});

test.each([
  ["APP_A=high", { a: "high", b: "<high>" }],
  ["APP_A=", { b: "<>" }],
  ["APP_A_FILE=mounted", { a: "file", b: "<file>" }],
])("a copy of a lower line gives way to %s", async (higher, expected) => {
  const files = { ".env": "APP_A=low\nAPP_B=<${APP_A}>", ".env.local": higher, mounted: "file" };
  const cascade = () => ({ name: "app", dotenv: { cascade: true } });
  expect((await start(files, { APP_A: "low" }, cascade)).config.get()).toEqual(expected);
});

test("a copy does not clash with a real _FILE", async () => {
  const box = sandbox({ ".env": "APP_A=low", mounted: "file" }, { APP_A: "low", APP_A_FILE: "" });
  process.env.APP_A_FILE = box.path("mounted");
  expect((await box.load(schema, { name: "app" })).a.get()).toBe("file");
});

test("a copy of a line that sets no key stays", async () => {
  const { config } = await start({ ".env": "APP_A=a" }, { APP_A: "a" }, (box) => ({
    sources: [dotenv(box.path(".env")), env({ prefix: "APP" })],
  }));
  expect(config.get()).toEqual({ a: "a" });
});

test.each([
  [SEALED, "decrypted only in a .env file"],
  ["ENC[AES256_GCM,data:a,type:str]", "sops decrypt"],
  ["u:${vault:other}@h", "never resolved"],
  ["${other:db}", "never resolved"],
])("a variable that stays unread is refused: %#", async (text, words) => {
  const direct = start({}, { APP_A: text });
  expect((await failure(direct)).message).toContain(words);
  const expanded = start({ "a.yaml": "a: ${PW}" }, { PW: text }, (box) => ({
    sources: [file(box.path("a.yaml"))],
  }));
  expect((await failure(expanded)).message).toContain(words);
});

test("a copy hides no edit to its line", async () => {
  const { box, config } = await start(
    { ".env": `APP_A=${SEALED}\nAPP_B=old` },
    { APP_A: SEALED, APP_B: "old" },
    () => ({ name: "app", watch: true }),
  );
  expect(redact(config)).toEqual({ a: "[secret]", b: "old" });
  box.write(".env", `APP_A=${seal("staple")}\nAPP_B=new`);
  await expect.poll(() => config.get(), { timeout: 20_000 }).toEqual({ a: "staple", b: "new" });
  box.write(".env", "APP_A=a");
  await reload(config);
  expect(config.get()).toEqual({ a: "a" });
  expect(box.warnings()).toEqual([]);
});
