import { at, batch } from "@valiconf/core";
import { expect } from "vitest";
import { appInput, appOutput, appSchema, startApp } from "./app.ts";
import { conforms, heard, refusal } from "./suite.ts";

const numbers = (s, keys) => s.object(Object.fromEntries(keys.map((key) => [key, s.number()])));
const filled = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

conforms("keys named like built-in properties are usable", [], async ({ s, start, write }) => {
  const keys = ["name", "length", "then", "value", "reset"];
  const config = await start(numbers(s, keys), filled(keys, 1));
  for (const key of keys) {
    const calls = heard(config[key]);
    await write(config, () => config[key].set(2));
    expect(calls).toEqual([[2, 1]]);
  }
  expect(config.get()).toStrictEqual(filled(keys, 2));
});

conforms("at() reaches keys that a method hides", [], async ({ s, start, write }) => {
  const keys = ["get", "set", "subscribe", "toJSON"];
  const config = await start(numbers(s, keys), filled(keys, 1));
  for (const key of keys) {
    await write(config, () => at(config, key).set(2));
    expect(at(config, key).get()).toBe(2);
  }
  expect(config.get()).toStrictEqual(filled(keys, 2));
});

conforms("a record key with a dot is one key", [], async ({ s, start, write }) => {
  const config = await start(s.object({ domains: s.record(s.number()) }), { domains: {} });
  await write(config, () => config.domains["a.example"].set(1));
  expect(config.domains.get()).toStrictEqual({ "a.example": 1 });
  expect(at(config, ["domains", "a.example"]).get()).toBe(1);
  expect(at(config, "domains.a.example").get()).toBeUndefined();

  const error = await refusal(() => write(config, () => config.domains["a.example"].set("x")));
  expect(error).toMatchObject({ path: 'domains["a.example"]', keys: ["domains", "a.example"] });
});

conforms("an undeclared key is refused, with the nearest name", ["knownKeys"], async (library) => {
  const config = await startApp(library);
  const error = await refusal(() => config.server.prot.set(81));
  expect(error).toMatchObject({ rule: "unknown_key", path: "server.prot" });
  expect(error.message).toMatch(/\bport\b/);
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("an undeclared key is refused wherever it is written", ["knownKeys"], async (library) => {
  const config = await startApp(library);
  const server = { host: "h", port: 1, extra: true };
  for (const attempt of [
    () => config.server.set(server),
    () => config.set({ ...appInput(), server }),
    () => batch(config, () => config.server.extra.set(true)),
  ]) {
    expect(await refusal(attempt)).toMatchObject({ rule: "unknown_key", path: "server.extra" });
  }
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("an undeclared key in an array item is refused", ["knownKeys"], async ({ s, start }) => {
  const schema = s.object({ users: s.array(s.object({ id: s.number() })) });
  const config = await start(schema, { users: [] });
  const error = await refusal(() => config.users.set([{ id: 1 }, { id: 2, extra: 0 }]));
  expect(error).toMatchObject({ rule: "unknown_key", path: "users[1].extra" });
});

conforms("an open object takes any key", [], async ({ s, start, write }) => {
  const schema = s.object({ plugin: s.openObject({ id: s.number() }) });
  const config = await start(schema, { plugin: { id: 1 } });
  await write(config, () => config.plugin.extra.set("x"));
  await refusal(() => write(config, () => config.plugin.id.set("x")));
  expect(config.plugin.get()).toStrictEqual({ id: 1, extra: "x" });
});

conforms("__proto__ is refused as a key", [], async (library) => {
  const config = await startApp(library);
  const parsed = JSON.parse('{ "__proto__": { "polluted": 1 } }');
  await refusal(() => library.write(config, () => config.limits.set(parsed)));
  await refusal(() => library.write(config, () => at(config, "limits.__proto__.polluted").set(1)));
  await refusal(() => library.start(appSchema(library.s), { ...appInput(), limits: parsed }));
  expect({}.polluted).toBeUndefined();
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("inherited properties are not record entries", [], async (library) => {
  const config = await startApp(library);
  expect(at(config, "limits.constructor").get()).toBeUndefined();
  expect(at(config, "limits.toString").get()).toBeUndefined();
  expect(at(config, "limits.constructor.prototype").get()).toBeUndefined();
});
