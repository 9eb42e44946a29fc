// @vitest-environment happy-dom
import { AsyncRequiredError, defineConfig } from "@valiconf/core";
import * as entry from "@valiconf/svelte";
import { buildSync } from "esbuild";
import { compile } from "svelte/compiler";
import { derived, get } from "svelte/store";
import { expect, test } from "vitest";
import { z } from "zod";
import { counted, makeConfig, serverAndBrowser, testFormField } from "../../../test/form-field.ts";

const { toStore } = entry;

const FIELD = `
  <script>
    import { toStore } from "valiconf/svelte";
    let { node } = $props();
    const port = $derived(toStore(node));
    const error = $derived(port.error);
  </script>
  <input bind:value={$port} type="number" /><p>{$error?.path}</p>
  {#if $port === 3000}<b>usual</b>{:else}<i>{$port}</i>{/if}
`;

/** Bundled, because Node's own resolution would give Svelte's server build for both. */
function build(generate, exports) {
  const { js } = compile(FIELD, { generate });
  const { outputFiles } = buildSync({
    stdin: { contents: `${js.code}\n${exports}`, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    format: "cjs",
    platform: generate === "client" ? "browser" : "node",
    conditions: ["production"],
    external: ["valiconf/svelte"],
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, () => entry);
  return module.exports;
}

const client = build(
  "client",
  `export { hydrate, mount, tick, unmount } from "svelte"; export { SvelteMap } from "svelte/reactivity";`,
);

const server = build("server", `export { render } from "svelte/server";`);

async function mount(node) {
  const target = document.createElement("div");
  const state = new client.SvelteMap([["node", node]]);
  const props = {
    get node() {
      return state.get("node");
    },
  };
  const component = client.mount(client.default, { target, props });
  await client.tick();
  const [input, message] = target.children;
  return {
    input,
    shown: () => [input.value, message.textContent],
    pass(next) {
      state.set("node", next);
      return client.tick();
    },
    unmount: () => client.unmount(component),
  };
}

testFormField({ mount, tick: client.tick });

test("rendering on the server leaves no subscription", () => {
  const { node, count } = counted(makeConfig().port);
  expect(server.render(server.default, { props: { node } }).body).toContain('value="3000"');
  expect(count.open).toBe(0);
});

test("it tells each value once, and works with Svelte's own functions", () => {
  const { port } = makeConfig();
  const store = toStore(port);
  const seen = [];
  const stop = store.subscribe((value) => seen.push(value));
  store.set(8);
  store.update((value) => value * 1000);
  port.set(4000);
  stop();
  store.set(5000);
  expect(seen).toEqual([3000, 8, 8000, 4000]);
  expect(get(derived(store, (value) => value + 1))).toBe(5001);
});

test("a change ends a refusal while nothing subscribes", () => {
  const { host } = makeConfig();
  const store = toStore(host);
  store.set("a");
  expect([get(store), get(store.error).path]).toEqual(["a", "host"]);
  host.set("example.com");
  expect([get(store), get(store.error)]).toEqual(["example.com", undefined]);
});

test("an error that is no refusal is thrown", () => {
  const name = z
    .string()
    .refine(async () => true)
    .optional();
  const store = toStore(defineConfig({ name }).name);
  expect(() => store.set("a")).toThrow(AsyncRequiredError);
  expect(get(store.error)).toBeUndefined();
});

test("stored values show once the server's page has hydrated, and are not written over", async () => {
  const { onServer, inBrowser } = serverAndBrowser();
  const target = document.createElement("div");
  target.innerHTML = server.render(server.default, { props: { node: onServer.port } }).body;
  const [input] = target.children;
  expect([input.value, target.textContent.trim()]).toEqual(["3000", "usual"]);
  client.hydrate(client.default, { target, props: { node: inBrowser.port }, recover: false });
  await client.tick();
  expect(target.children[0]).toBe(input);
  expect([input.value, target.textContent.trim()]).toEqual(["8080", "8080"]);
  expect(localStorage.getItem("settings")).toBe('{"port":8080}');
});
