import { Config, defineConfig, explain, expose, redact } from "@valiconf/auto";
import { defineConfig as withNoAdapter } from "@valiconf/core";
import { fromJsonSchema } from "@valiconf/json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const MASK = "[secret]";
const shown = (initial) => redact(Config.create(initial));

function refusal(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was refused");
}

describe("names", () => {
  test.each([
    ...["password", "DB_PASSWORD", "PGPASSWORD", "ssh-passphrase", "clientSecret", "authToken"],
    ...["apiKey", "APIKey", "x-api-key", "private_key", "secretKey", "AWS_SECRET_ACCESS_KEY"],
    ...["password2", "apiKeys", "accessTokens"],
  ])("text under %s is a secret", (name) => {
    expect(shown({ [name]: "hunter2" })).toEqual({ [name]: MASK });
  });

  test.each([
    ...["key", "sortKey", "publicKey", "monkey", "maxTokens", "tokenUrl", "passwordFile"],
    ...["accessKeyId", "secretName"],
  ])("text under %s is not", (name) => {
    expect(shown({ [name]: "plain" })).toEqual({ [name]: "plain" });
  });

  test("a number, a boolean and an enum are not, and nor is what an object declares", () => {
    const initial = { token: 5, secret: true, apiKey: "env", password: { hint: "pet" } };
    const password = z.object({ hint: z.string() });
    const schema = { token: z.number(), secret: z.boolean(), apiKey: z.enum(["env"]), password };
    const config = defineConfig(schema, { initial });
    expect(expose(config, Object.keys(initial))).toEqual(initial);
    expect(refusal(() => config.token.set("a=b")).issues[0].actual).toBe("a=b");
    expect(shown({ token: 5, secret: true })).toEqual({ token: 5, secret: true });
  });

  test("they hold in lists and records", () => {
    const text = z.string();
    const schema = {
      apiKeys: z.array(text),
      secrets: z.record(text, text),
      env: z.record(text, text),
    };
    const initial = { apiKeys: ["a"], secrets: { mail: "b" }, env: { TOKEN: "c", HOME: "/" } };
    const expected = { apiKeys: [MASK], secrets: { mail: MASK }, env: { TOKEN: MASK, HOME: "/" } };
    expect(redact(defineConfig(schema, { initial }))).toEqual(expected);
    expect(shown(initial)).toEqual(expected);
  });

  const off = { secret: false };
  const zodSchema = z.object({ token: z.string(), pageToken: z.string().meta(off).optional() });
  const properties = { token: { type: "string" }, pageToken: { type: "string", ...off } };
  test.each([
    ["Zod", defineConfig, zodSchema],
    ["Zod with no adapter", withNoAdapter, zodSchema],
    [
      "Valibot",
      defineConfig,
      v.object({ token: v.string(), pageToken: v.pipe(v.string(), v.metadata(off)) }),
    ],
    ["ArkType", defineConfig, type({ token: "string", pageToken: type("string").configure(off) })],
    ["JSON Schema", defineConfig, fromJsonSchema({ type: "object", properties })],
  ])("%s: a name makes a secret, unless it is marked secret: false", (_, define, schema) => {
    const config = define(schema, { initial: { token: "hunter2", pageToken: "next" } });
    expect(redact(config)).toEqual({ token: MASK, pageToken: "next" });
    expect(explain(config.token).value).toBe(MASK);
    expect(String(refusal(() => config.token.set(123456)))).not.toContain("123456");
    expect(refusal(() => expose(config, ["token"])).code).toBe("secret_exposed");
    expect(expose(config, ["pageToken"])).toEqual({ pageToken: "next" });
  });

  test("they hold where nothing describes the schema, also for a copy", () => {
    const login = v.object({ password: v.pipe(v.string(), v.regex(/^h/)) });
    const schema = v.pipe(
      login,
      v.transform(({ password }) => ({ header: `Basic ${password}` })),
    );
    const config = withNoAdapter(schema, { initial: { password: "hunter2" } });
    expect(redact(config)).toEqual({ header: MASK });
    expect(String(refusal(() => config.set({ password: "swordfish" })))).not.toContain("swordfish");
  });
});

describe("a URL's password", () => {
  test.each([
    ["postgres://shop:hunter2@db/shop", "postgres://shop:[secret]@db/shop"],
    ["redis://:hunter2@cache", "redis://:[secret]@cache"],
    ["https://me:1234@host", "https://me:[secret]@host"],
    ["postgres://shop:12/h#u?n@t er@db:port/shop", "postgres://shop:[secret]@db:port/shop"],
    ["postgres:/shop:hunter2@db", "postgres:/shop:[secret]@db"],
    ["jdbc:mysql://db/shop?password=hunter2&ssl=1", "jdbc:mysql://db/shop?password=[secret]&ssl=1"],
    [new URL("amqp://me:hunter2@queue"), "amqp://me:[secret]@queue"],
  ])("is masked in %s", (url, expected) => {
    expect(shown({ url })).toEqual({ url: expected });
    expect(refusal(() => expose(Config.create({ url }), ["url"])).code).toBe("secret_exposed");
  });

  test.each([
    ...["http://localhost:4873/@shop/ui", "ssh://git@host:22/repo", "mailto:me@example.com"],
    ...["file:///C:/modules/@shop", "node:22@sha256:abc", "http://[::1]:80/@me"],
  ])("is not seen in %s", (url) => {
    expect(shown({ url })).toEqual({ url });
  });

  test.each(["postgres://shop:hunter2@db:port/shop", "shop:hunter2@db/shop"])(
    "is in no error about %s",
    (url) => {
      const own = z.string().refine(() => false, { error: ({ input }) => `cannot use ${input}` });
      const thrown = z.string().transform((text) => JSON.parse(`{${text}`) ?? text);
      for (const schema of [z.url({ protocol: /^https$/ }), own, thrown]) {
        const error = refusal(() => defineConfig({ url: schema }, { initial: { url } }));
        expect(error.code).toBe("validation");
        expect(JSON.stringify([error.message, error.issues, `${error.cause}`])).not.toContain(
          "hunter2",
        );
      }
    },
  );

  test("stays masked when a transform takes the URL apart", () => {
    const db = z.string().transform((text) => ({ pass: new URL(text).password, port: 5432 }));
    const config = defineConfig({ db }, { initial: { db: "postgres://shop:hunter2@db" } });
    expect(redact(config)).toEqual({ db: { pass: MASK, port: 5432 } });
  });
});

describe("a mark that cannot be placed", () => {
  const mark = { secret: true };
  const zodDb = z
    .string()
    .transform((text) => JSON.parse(text))
    .pipe(z.object({ pin: z.string().meta(mark) }));
  const pin = v.pipe(v.string(), v.metadata(mark));
  const arkDb = type("string.json.parse").to({ pin: type("string").configure(mark) });

  test.each([
    ["Zod", defineConfig, zodDb],
    ["Zod with no adapter", withNoAdapter, zodDb],
    ["Valibot", defineConfig, v.pipe(v.string(), v.parseJson(), v.object({ pin }))],
    ["ArkType", defineConfig, arkDb],
  ])("%s: after a transform, it masks all that went in", (_, define, db) => {
    const config = define({ db }, { initial: { db: '{"pin":"hunter2"}' } });
    expect(redact(config)).toEqual({ db: MASK });
  });

  test("a pipe that declares no new secret hides nothing more", () => {
    const db = z.object({ host: z.string(), password: z.string() });
    const config = defineConfig(db.pipe(db), { initial: { host: "db", password: "hunter2" } });
    expect(redact(config)).toEqual({ host: "db", password: MASK });
  });

  test("in a schema that nothing describes, it is refused", () => {
    expect(() => withNoAdapter(v.object({ pin }))).toThrow(/option adapter/);
  });
});
