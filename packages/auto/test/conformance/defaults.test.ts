import { explain, has, reset } from "@valiconf/core";
import { expect } from "vitest";
import { appOutput, startApp } from "./app.ts";
import { conforms, heard, refusal } from "./suite.ts";

const pool = (s) => s.object({ size: s.withDefault(s.number(), 5) });

conforms("defaults apply inside required parents that no input names", [], async ({ s, start }) => {
  const config = await start(s.object({ db: s.object({ pool: pool(s) }) }), {});
  expect(config.get()).toStrictEqual({ db: { pool: { size: 5 } } });
});

conforms("an optional parent is absent until written under", [], async ({ s, start, write }) => {
  const cache = s.object({ url: s.string(), ttl: s.withDefault(s.number(), 60) });
  const config = await start(s.object({ cache: s.optional(cache) }), {});
  expect(has(config.cache)).toBe(false);
  expect(config.cache.ttl.get()).toBeUndefined();

  const error = await refusal(() => write(config, () => config.cache.ttl.set(1)));
  expect(error).toMatchObject({ path: "cache.url", rule: "required" });
  await write(config, () => config.cache.url.set("u"));
  expect(config.cache.get()).toStrictEqual({ url: "u", ttl: 60 });
});

conforms("a write under a default keeps the rest of it", ["knownDefaults"], ({ s, define }) => {
  const retry = s.object({ times: s.number(), delay: s.number() });
  const config = define(
    s.object({
      retry: s.withDefault(retry, { times: 3, delay: 10 }),
      hosts: s.withDefault(s.array(s.string()), ["a", "b"]),
    }),
  );
  config.retry.times.set(4);
  config.hosts[1].set("z");
  expect(config.get()).toStrictEqual({ retry: { times: 4, delay: 10 }, hosts: ["a", "z"] });
  reset(config.retry.times);
  expect(config.retry.get()).toStrictEqual({ times: 3, delay: 10 });
});

conforms("reset shows the default again, and tells listeners", [], async (library) => {
  const config = await startApp(library);
  await library.write(config, () => config.debug.set(true));
  const calls = heard(config.debug);
  await library.write(config, () => reset(config.debug));
  expect(calls).toEqual([[false, true]]);
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("reset shows initial again, at and under the node", ["sync"], async (library) => {
  const config = await startApp(library);
  config.server.set({ host: "h", port: 1 });
  reset(config.server.port);
  expect(config.server.get()).toStrictEqual({ host: "h", port: 80 });

  config.limits.read.set(undefined);
  config.note.set("n");
  reset(config);
  expect(config.get()).toStrictEqual(appOutput());
});

for (const [when, prepare] of [
  ["in a new config", () => {}],
  ["under an object that was written whole", (config) => config.set({})],
]) {
  conforms(
    `reset undoes the write that made an optional parent, ${when}`,
    ["sync"],
    async ({ s, start }) => {
      const config = await start(
        s.object({ cache: s.optional(s.object({ url: s.string() })) }),
        {},
      );
      prepare(config);
      config.cache.url.set("u");
      reset(config.cache.url);
      expect(config.get()).toStrictEqual({});
    },
  );
}

conforms("reset removes an array item that has no lower value", ["sync"], async (library) => {
  const config = await startApp(library);
  config.hosts.set(["x", "y", "z"]);
  reset(config.hosts[2]);
  reset(config.hosts[0]);
  expect(config.hosts.get()).toStrictEqual(["a", "y"]);
});

conforms("reset of what was never written changes nothing", ["sync"], async (library) => {
  const config = await startApp(library);
  const before = config.get();
  reset(config.server.port);
  reset(config.note);
  expect(config.get()).toBe(before);
});

conforms("explain names the winner and what it beat", ["sync"], async (library) => {
  const config = await startApp(library);
  expect(explain(config.debug)).toMatchObject({ value: false, origin: { source: "default" } });
  expect(explain(config.server.port)).toMatchObject({
    value: 80,
    origin: { source: "initial" },
    overridden: [],
  });

  config.server.port.set(81);
  const { overridden, ...winner } = explain(config.server.port);
  expect(winner).toMatchObject({ value: 81, origin: { source: "set" } });
  expect(overridden).toMatchObject([{ value: 80, origin: { source: "initial" } }]);
  expect(explain(config.server.host).origin.source).toBe("initial");
});
