import { batchAsync } from "@valiconf/core";
import { expect } from "vitest";
import { conforms, heard, refusal } from "./suite.ts";

conforms("a transform never sees its own output", [], async ({ s, start, write }) => {
  const inputs = new Set();
  const port = s.transform(s.string(), (text) => {
    inputs.add(text);
    return Number(text);
  });
  const schema = s.refine(s.object({ port, host: s.string() }), () => true, "never");
  const config = await start(schema, { port: "80", host: "a" });
  await write(config, () => config.host.set("b"));
  expect(config.get()).toStrictEqual({ port: 80, host: "b" });
  expect([...inputs]).toEqual(["80"]);
});

conforms("set takes input, and listeners follow output", [], async ({ s, start, write }) => {
  const schema = s.object({ port: s.transform(s.string(), Number), host: s.string() });
  const config = await start(schema, { port: "80", host: "a" });
  const calls = heard(config.port);
  await write(config, () => config.port.set("080"));
  await write(config, () => config.host.set("b"));
  await write(config, () => config.port.set("81"));
  await refusal(() => write(config, () => config.port.set(82)));
  expect(calls).toEqual([[81, 80]]);
});

conforms("a reshaped object is read by its output's keys", [], async ({ s, start, write }) => {
  const parts = s.object({ host: s.string(), port: s.number() });
  const db = s.transform(parts, ({ host, port }) => ({ url: `${host}:${port}` }));
  const config = await start(s.object({ db }), { db: { host: "a", port: 1 } });
  const calls = heard(config.db.url);
  await write(config, () => config.db.set({ host: "b", port: 2 }));
  expect(calls).toEqual([["b:2", "a:1"]]);
  expect(config.db.get()).toStrictEqual({ url: "b:2" });
});

conforms(
  "a key that only the output has cannot be set",
  ["knownDefaults"],
  async ({ s, start }) => {
    const db = s.transform(s.object({ host: s.string() }), ({ host }) => ({ url: `//${host}` }));
    const config = await start(s.object({ db }), { db: { host: "a" } });
    await refusal(() => config.db.url.set("//b"));
    expect(config.db.url.get()).toBe("//a");
  },
);

conforms("a class instance in the output is kept whole", [], async ({ s, start }) => {
  const schema = s.object({ home: s.transform(s.string(), (text) => new URL(text)) });
  const config = await start(schema, { home: "https://a.example/docs" });
  expect(config.home.get()).toBeInstanceOf(URL);
  expect(config.home.get().pathname).toBe("/docs");
});

async function throwFromTransform({ s, start, can }) {
  const schema = s.object({ json: s.transform(s.string(), (text) => JSON.parse(text)) });
  const config = await start(schema, { json: "1" });
  const change = () => config.json.set("{");
  const error = await refusal(can("syncThrow") ? change : () => batchAsync(config, change));
  return { config, error };
}

conforms("a transform that throws is a ValidationError", [], async (library) => {
  const { config, error } = await throwFromTransform(library);
  expect(error.rule).toBe("custom");
  expect(config.json.get()).toBe(1);
});

conforms("what a transform threw is the cause", ["thrownCause"], async (library) => {
  const { error } = await throwFromTransform(library);
  expect(error.cause).toBeInstanceOf(SyntaxError);
});
