// @vitest-environment happy-dom
import { batch, defineConfig, reset, ValidationError } from "@valiconf/core";
import * as entry from "@valiconf/react";
import { act, createElement, StrictMode, useLayoutEffect } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { serverAndBrowser } from "../../../test/form-field.ts";

const { useConfig } = entry;
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const schema = z.object({
  server: z.object({ host: z.string().default("a"), port: z.number().max(999).default(80) }),
  debug: z.boolean().default(false),
  limits: z.record(z.string(), z.number()).default({}),
});

// React reports an uncached snapshot or a render loop through the console.
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  const { calls } = console.error.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

const Value = ({ node }) => String(useConfig(node));

function mount(element) {
  const container = document.createElement("div");
  const root = createRoot(container);
  const render = (next) => act(() => root.render(next));
  onTestFinished(() => act(() => root.unmount()));
  render(element);
  return { container, render };
}

/** The value at each render of a component that looks its node up each time. */
function watch(lookUp) {
  const seen = [];
  function Watcher() {
    seen.push(useConfig(lookUp()));
    return null;
  }
  const { render } = mount(createElement(Watcher));
  return { seen, renderAgain: () => render(createElement(Watcher)) };
}

test("the entry exports useConfig alone", () => {
  expect(Object.keys(entry)).toEqual(["useConfig"]);
});

test("a component renders again only when its node changes", () => {
  const config = defineConfig(schema);
  const port = watch(() => config.server.port);
  const server = watch(() => config.server);
  act(() => config.debug.set(true));
  act(() => config.server.host.set("b"));
  act(() => config.server.set({ host: "b", port: 80 }));
  act(() => config.server.set({ host: "b", port: 81 }));
  act(() => expect(() => config.server.port.set(1000)).toThrow(ValidationError));
  expect(port.seen).toEqual([80, 81]);
  expect(server.seen).toEqual([
    { host: "a", port: 80 },
    { host: "b", port: 80 },
    { host: "b", port: 81 },
  ]);
});

test("a batch is one render, in which untouched objects keep their identity", () => {
  const config = defineConfig(schema);
  const { seen } = watch(() => config);
  act(() =>
    batch(config, () => {
      config.server.port.set(81);
      config.debug.set(true);
    }),
  );
  expect(seen).toMatchObject([{ debug: false }, { debug: true, server: { port: 81 } }]);
  expect(seen[1].limits).toBe(seen[0].limits);
});

test("it follows the node of the latest render, under StrictMode too", () => {
  const [first, second] = [defineConfig(schema), defineConfig(schema)];
  const show = (node) => createElement(StrictMode, null, createElement(Value, { node }));
  const { container, render } = mount(show(first.server.port));
  render(show(second.server.host));
  act(() => first.server.port.set(81));
  expect(container.textContent).toBe("a");
  act(() => second.server.host.set("b"));
  expect(container.textContent).toBe("b");
});

test("it subscribes once, and unsubscribes on unmounting", () => {
  const { get, subscribe } = defineConfig(schema).debug;
  const log = [];
  const node = {
    get,
    subscribe(listener) {
      log.push("start");
      const stop = subscribe(listener);
      return () => {
        log.push("stop");
        stop();
      };
    },
  };
  const { render } = mount(createElement(Value, { node }));
  render(createElement(Value, { node }));
  expect(log).toEqual(["start"]);
  render(null);
  expect(log).toEqual(["start", "stop"]);
});

test("a write between rendering and subscribing is not missed", () => {
  const config = defineConfig(schema);
  function Early() {
    useLayoutEffect(() => config.server.port.set(81), []);
    return useConfig(config.server.port);
  }
  expect(mount(createElement(Early)).container.textContent).toBe("81");
});

test("it follows an absent record key whose node does not keep its identity", () => {
  const config = defineConfig(schema);
  const crowdOut = () => Array.from({ length: 3000 }, (_, index) => config.limits[`key${index}`]);
  const lookUp = () => {
    crowdOut();
    return config.limits.late;
  };
  expect(new Set([lookUp(), lookUp()]).size).toBe(2);
  const { seen, renderAgain } = watch(lookUp);
  renderAgain();
  act(() => config.limits.other.set(1));
  act(() => config.limits.late.set(2));
  act(() => reset(config.limits.late));
  expect(seen).toEqual([undefined, undefined, 2, undefined]);
});

function hydrate(serverPort, clientPort) {
  const page = ({ server }) =>
    createElement("p", null, createElement(Value, { node: server.port }));
  const make = (port) => defineConfig(schema, { initial: { server: { port } } });
  const container = document.createElement("div");
  container.innerHTML = renderToString(page(make(serverPort)));
  const served = { html: container.innerHTML, element: container.firstChild };
  const config = make(clientPort);
  const onRecoverableError = vi.fn();
  act(() => {
    const root = hydrateRoot(container, page(config), { onRecoverableError });
    onTestFinished(() => act(() => root.unmount()));
  });
  return { container, served, config, onRecoverableError };
}

test("a page rendered on the server hydrates, then follows writes", () => {
  const { container, served, config, onRecoverableError } = hydrate(443, 443);
  expect(served.html).toBe("<p>443</p>");
  act(() => config.server.port.set(81));
  expect(container.innerHTML).toBe("<p>81</p>");
  expect(container.firstChild).toBe(served.element);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test("if the client's config differs, React reports it and shows the client's value", () => {
  const { container, onRecoverableError } = hydrate(443, 81);
  expect(container.innerHTML).toBe("<p>81</p>");
  expect(onRecoverableError).toHaveBeenCalledOnce();
});

test("stored values show once the server's page has hydrated", () => {
  const { onServer, inBrowser } = serverAndBrowser();
  const Page = ({ config }) =>
    createElement("p", null, useConfig(config).port, useConfig(config.port));
  const container = document.createElement("div");
  container.innerHTML = renderToString(createElement(Page, { config: onServer }));
  const served = container.firstChild;
  expect(served.textContent).toBe("30003000");
  const onRecoverableError = vi.fn();
  act(() => {
    const page = createElement(Page, { config: inBrowser });
    const root = hydrateRoot(container, page, { onRecoverableError });
    onTestFinished(() => act(() => root.unmount()));
  });
  expect(container.firstChild).toBe(served);
  expect(served.textContent).toBe("80808080");
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(watch(() => inBrowser.port).seen).toEqual([8080]);
});
