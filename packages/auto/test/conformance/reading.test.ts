import { at, has } from "@valiconf/core";
import { expect } from "vitest";
import { appOutput, startApp } from "./app.ts";
import { conforms } from "./suite.ts";

conforms("every level reads the schema's output", [], async (library) => {
  const config = await startApp(library);
  expect(config.get()).toStrictEqual(appOutput());
  expect(config.server.get()).toStrictEqual({ host: "localhost", port: 80 });
  expect(config.server.port.get()).toBe(80);
  expect(config.hosts[1].get()).toBe("b");
  expect(config.limits.read.get()).toBe(1);
  expect(config.debug.get()).toBe(false);
});

conforms("what is absent reads undefined, and has() says so", [], async (library) => {
  const config = await startApp(library);
  for (const node of [config.note, config.hosts[5], config.limits.write]) {
    expect(node.get()).toBeUndefined();
    expect(has(node)).toBe(false);
  }
  expect([config.server, config.hosts[0], config.debug].map(has)).toEqual([true, true, true]);
});

conforms("null is a value", [], async ({ s, start, write }) => {
  const config = await start(s.object({ proxy: s.withDefault(s.nullable(s.string()), "p") }), {});
  await write(config, () => config.proxy.set(null));
  expect(config.proxy.get()).toBeNull();
  expect(has(config.proxy)).toBe(true);
});

conforms("changing what get() returned leaves the store alone", [], async (library) => {
  const config = await startApp(library);
  const output = config.get();
  expect(() => Object.assign(output, { debug: true })).toThrow(TypeError);
  expect(() => Object.assign(output.server, { port: 1 })).toThrow(TypeError);
  expect(() => output.hosts.push("c")).toThrow(TypeError);
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("a snapshot lasts until something under it changes", [], async (library) => {
  const config = await startApp(library);
  const before = config.get();
  expect(config.get()).toBe(before);
  expect(config.server.get()).toBe(before.server);

  await library.write(config, () => config.server.port.set(81));
  const after = config.get();
  expect(after.server.port).toBe(81);
  expect(before.server.port).toBe(80);
  expect(after.hosts).toBe(before.hosts);
  expect(after.limits).toBe(before.limits);
  expect([after, after.server].map(Object.isFrozen)).toEqual([true, true]);
});

conforms("nodes keep their identity, also when a parent is replaced", [], async (library) => {
  const config = await startApp(library);
  const { port } = config.server;
  await library.write(config, () => config.server.set({ host: "h", port: 2 }));
  expect(config.server.port === port).toBe(true);
  expect(at(config, "server.port") === port).toBe(true);
  expect(at(config.server, ["port"]) === port).toBe(true);
  expect(at(config, ["hosts", 0]) === config.hosts[0]).toBe(true);
  expect(port.get()).toBe(2);
});

conforms("methods work detached", [], async (library) => {
  const config = await startApp(library);
  const { get, set, subscribe } = config.server.port;
  const seen = [];
  subscribe((port) => seen.push(port));
  await library.write(config, () => set(81));
  expect(get()).toBe(81);
  expect(seen).toEqual([81]);
});

conforms("a config can be returned from an async function", [], async (library) => {
  const config = await startApp(library);
  expect((await (async () => config)()) === config).toBe(true);
  expect((await config.server) === config.server).toBe(true);
});

conforms("a Date is a leaf", [], async ({ s, start, write }) => {
  const config = await start(s.object({ since: s.date() }), { since: new Date(0) });
  await write(config, () => config.since.set(new Date(5)));
  expect(config.since.get()).toStrictEqual(new Date(5));
});
