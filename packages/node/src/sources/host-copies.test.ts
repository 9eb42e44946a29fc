import { dotenv, env, file, redact, reload } from "@valiconf/node";
import { encrypt, PrivateKey } from "eciesjs";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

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
])("%s as %s may be mangled, and wins with a warning", async (line, a) => {
  const files = { ".env": `APP_A=${line}\nOTHER=${line}` };
  const { box, config } = await start(files, { APP_A: a, OTHER: a, HOST: "h" });
  await reload(config);
  expect(config.get()).toEqual({ a });
  expect(box.warnings()).toEqual([expect.stringMatching(/APP_A.*has expanded its \$/)]);
  expect(box.warnings()[0]).not.toContain(a);
});

test("a mangled copy is also told where it is expanded", async () => {
  const { box } = await start({ ".env": "PW=pa$word-1", "app.yaml": "a: ${PW}" }, { PW: "pa-1" });
  expect(box.warnings()).toEqual([expect.stringMatching(/app.yaml.*PW.*has expanded its \$/)]);
});

test.each([
  ["no dotenv source", SEALED, () => [env({ prefix: "APP" })]],
  [
    "a dotenv source that reads other names",
    SEALED,
    (path) => [dotenv(path), env({ prefix: "APP" })],
  ],
  ["a reference", "${vault:other}", () => [env({ prefix: "APP" })]],
])("a secret that stays unread is told: %s", async (_, a, sources) => {
  const { box, config, vault } = await start(
    { ".env": `APP_A=${SEALED}` },
    { APP_A: a },
    (box) => ({
      sources: sources(box.path(".env")),
    }),
  );
  expect(config.get()).toEqual({ a });
  expect(vault).not.toHaveBeenCalled();
  expect(box.warnings()).toEqual([expect.stringMatching(/APP_A.*never decrypted or resolved/)]);
});

test("ciphertext that is expanded from the environment is told", async () => {
  const { box } = await start({ "a.yaml": "a: ${PW}" }, { PW: SEALED }, (box) => ({
    sources: [file(box.path("a.yaml"))],
  }));
  expect(box.warnings()).toEqual([expect.stringMatching(/PW.*never decrypted or resolved/)]);
});

test("an edit to a secret shows, and one that a plain copy hides is told", async () => {
  const { box, config } = await start(
    { ".env": `APP_A=${SEALED}\nAPP_B=old` },
    { APP_A: SEALED, APP_B: "old" },
    () => ({ name: "app", watch: true }),
  );
  expect(redact(config)).toEqual({ a: "[secret]", b: "old" });
  expect(box.warnings()).toEqual([]);
  box.write(".env", `APP_A=${seal("staple")}\nAPP_B=new`);
  await expect.poll(() => config.a.get(), { timeout: 20_000 }).toBe("staple");
  expect(box.warnings()).toEqual([expect.stringMatching(/APP_B.*line has changed/)]);
  await reload(config);
  expect(config.get()).toEqual({ a: "staple", b: "old" });
  expect(box.warnings()).toHaveLength(1);
});
