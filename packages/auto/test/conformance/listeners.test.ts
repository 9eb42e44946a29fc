import { ConfigError } from "@valiconf/core";
import { expect } from "vitest";
import { startApp } from "./app.ts";
import { conforms, heard } from "./suite.ts";

conforms("a change is told at and above its path, and nowhere else", [], async (library) => {
  const config = await startApp(library);
  const { port, host } = config.server;
  const [ports, servers, roots, hosts, lists] = [
    port,
    config.server,
    config,
    host,
    config.hosts,
  ].map((node) => heard(node));
  const before = config.get();
  await library.write(config, () => port.set(81));
  expect(ports).toEqual([[81, 80]]);
  expect(servers).toEqual([[{ host: "localhost", port: 81 }, before.server]]);
  expect(roots).toEqual([[config.get(), before]]);
  expect([hosts, lists]).toEqual([[], []]);
});

conforms("a listener outlives the replacement of its parent", [], async (library) => {
  const config = await startApp(library);
  const calls = heard(config.server.port);
  await library.write(config, () => config.server.set({ host: "other", port: 80 }));
  expect(calls).toEqual([]);
  await library.write(config, () => config.server.set({ host: "other", port: 81 }));
  await library.write(config, () => config.server.port.set(82));
  expect(calls).toEqual([
    [81, 80],
    [82, 81],
  ]);
});

conforms("an equal value tells no one and keeps every snapshot", [], async (library) => {
  const config = await startApp(library);
  const before = config.get();
  const calls = [config, config.server, config.server.port].map((node) => heard(node));
  await library.write(config, () => config.server.set({ port: 80, host: "localhost" }));
  await library.write(config, () => config.hosts.set(["a", "b"]));
  await library.write(config, () => config.debug.set(false));
  expect(calls.flat()).toEqual([]);
  expect(config.get()).toBe(before);
});

conforms("an entry's listener is told when it comes and goes", [], async (library) => {
  const config = await startApp(library);
  const calls = heard(config.limits.write);
  await library.write(config, () => config.limits.write.set(2));
  await library.write(config, () => config.limits.set({}));
  expect(calls).toEqual([
    [2, undefined],
    [undefined, 2],
  ]);
});

conforms("immediate calls at once with the present value", [], async (library) => {
  const config = await startApp(library);
  const calls = heard(config.server.port, { immediate: true });
  expect(calls.map(([value]) => value)).toEqual([80]);
});

conforms("the returned function and a signal each unsubscribe", [], async (library) => {
  const config = await startApp(library);
  const { port } = config.server;
  const controller = new AbortController();
  const seen = [];
  const unsubscribe = port.subscribe((value) => seen.push(value));
  const untilAborted = heard(port, { signal: controller.signal });
  const alreadyAborted = heard(port, { signal: AbortSignal.abort() });
  await library.write(config, () => port.set(81));
  unsubscribe();
  controller.abort();
  await library.write(config, () => port.set(82));
  expect([seen, untilAborted, alreadyAborted]).toEqual([[81], [[81, 80]], []]);
});

conforms("a throwing listener stops neither the others nor the write", [], async (library) => {
  const errors = [];
  const config = await startApp(library, { onError: (error) => errors.push(error) });
  const thrown = new Error("listener failed");
  config.server.port.subscribe(() => {
    throw thrown;
  });
  const calls = heard(config.server.port);
  await library.write(config, () => config.server.port.set(81));
  expect(calls).toEqual([[81, 80]]);
  expect(config.server.port.get()).toBe(81);
  expect(errors).toEqual([thrown]);
});

conforms("a listener's write is delivered after the current round", ["sync"], async (library) => {
  const config = await startApp(library);
  const { port } = config.server;
  port.subscribe((value) => value === 81 && port.set(82));
  const calls = heard(port);
  port.set(81);
  expect(calls).toEqual([
    [81, 80],
    [82, 81],
  ]);
});

conforms("an endless loop of listeners is cut", ["sync"], async (library) => {
  const errors = [];
  const config = await startApp(library, { onError: (error) => errors.push(error) });
  config.limits.read.subscribe((value) => config.limits.read.set(value + 1));
  config.limits.read.set(2);
  expect(errors).toEqual([expect.any(ConfigError)]);
  expect(errors[0].code).toBe("listener_loop");

  const calls = heard(config.debug);
  config.debug.set(true);
  expect(calls).toEqual([[true, false]]);
});
