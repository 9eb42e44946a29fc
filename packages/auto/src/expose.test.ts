import { at, defineConfig, expose } from "@valiconf/auto";
import { expect, test } from "vitest";
import { z } from "zod";

const schema = z.object({
  api: z.object({ url: z.string(), retries: z.number(), token: z.string() }),
  hosts: z.array(z.object({ name: z.string(), key: z.string() })),
  flags: z.record(z.string(), z.boolean()),
  tls: z.object({ port: z.number(), key: z.string() }).optional(),
  vault: z.object({ user: z.string() }),
});
const create = () =>
  defineConfig(schema, {
    secrets: ["api.token", "hosts.*.key", "tls.key", "vault"],
    initial: {
      api: { url: "https://a.example", retries: 2, token: "MARKER" },
      hosts: [{ name: "a", key: "MARKER" }],
      flags: { "new.cart": true },
      vault: { user: "MARKER" },
    },
  });

test("gives just the named paths, nested and frozen", () => {
  const exposed = expose(create(), ["api.url", "api.retries", "flags", "hosts[0].name"]);
  expect(exposed).toStrictEqual({
    api: { url: "https://a.example", retries: 2 },
    flags: { "new.cart": true },
    hosts: { 0: { name: "a" } },
  });
  expect([exposed, exposed.api, exposed.flags].every(Object.isFrozen)).toBe(true);
});

test("starts at any node, and takes lists of keys and paths that overlap", () => {
  const config = create();
  at(config, "flags.old").set(false);
  expect(expose(config.api, ["url"])).toEqual({ url: "https://a.example" });
  expect(expose(config, [["flags", "new.cart"]])).toEqual({ flags: { "new.cart": true } });
  expect(expose(config, ["flags.old", "flags"])).toEqual({ flags: config.flags.get() });
  expect(() => expose(config.api, ["token"])).toThrow("Cannot expose api.token");
});

test("a path with no value is undefined, and its parents are there", () => {
  expect(expose(create(), ["tls.port"])).toStrictEqual({ tls: { port: undefined } });
});

test.each(["api.token", "api", "hosts", "hosts[0]", "hosts[7].key", "tls", "vault.user"])(
  "refuses %s, whether or not the secret has a value",
  (path) => {
    expect(() => expose(create(), ["api.url", path])).toThrow(
      expect.objectContaining({ code: "secret_exposed", message: expect.stringContaining(path) }),
    );
  },
);

test("follows what a transform made, and refuses a secret that it copied", () => {
  const db = z
    .object({ host: z.string(), password: z.string() })
    .transform(({ host, password }) => ({ host, url: `db://u:${password}@${host}` }));
  const initial = { db: { host: "h", password: "long-password" } };
  const config = defineConfig({ db }, { secrets: ["db.password"], initial });
  expect(() => expose(config, ["db.url"])).toThrow("may hold a secret");

  const size = z.string().transform((text) => (text ? { unit: text } : {}));
  const open = defineConfig({ size }, { initial: { size: "" } });
  expect(expose(open, ["size.unit"])).toStrictEqual({ size: { unit: undefined } });
});

test.each([
  [["api.ulr"], "Cannot expose api.ulr: the schema has no such path"],
  [["flags.__proto__"], "the schema has no such path"],
  [["flags.*"], "name each key"],
  [[""], "a list of paths"],
  [[undefined], "a list of paths"],
  ["api.url", "a list of paths"],
])("%j is an error", (paths, message) => {
  expect(() => expose(create(), paths)).toThrow(message);
});
