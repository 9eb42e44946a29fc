// @vitest-environment happy-dom
import { AsyncRequiredError, defineConfig } from "@valiconf/core";
import * as entry from "@valiconf/vue";
import { transformSync } from "esbuild";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as vue from "vue";
import { compileScript, parse } from "vue/compiler-sfc";
import { renderToString } from "vue/server-renderer";
import { z } from "zod";

const { useConfig } = entry;

// Vue reports misuse through the console.
beforeEach(() => void vi.spyOn(console, "warn"));
afterEach(() => {
  const { calls } = console.warn.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

function compile(source) {
  const { content } = compileScript(parse(source).descriptor, {
    id: "field",
    inlineTemplate: true,
  });
  const { code } = transformSync(content, { format: "cjs" });
  const imports = { vue, "valiconf/vue": entry };
  const module = {};
  new Function("module", "require", code)(module, (name) => imports[name]);
  return module.exports.default;
}

const Field = compile(`
  <script setup>
  import { useConfig } from "valiconf/vue";
  const props = defineProps({ node: Object });
  const port = useConfig(() => props.node);
  const { error } = port;
  </script>
  <template><input v-model="port" type="number" /><p>{{ error?.path }}</p></template>
`);

function mount(node) {
  const container = document.createElement("div");
  const pass = (next) => vue.render(vue.h(Field, { node: next }), container);
  pass(node);
  const [input, message] = container.children;
  const shown = () => [input.value, message.textContent];
  return { input, shown, pass, unmount: () => vue.render(null, container) };
}

const makeConfig = () =>
  defineConfig({
    port: z.number().min(1024).default(3000),
    host: z.string().min(3).default("localhost"),
  });

/** The node, with a count of its open subscriptions. */
function counted({ get, set, subscribe }) {
  const count = { open: 0 };
  function countedSubscribe(listener) {
    const stop = subscribe(listener);
    count.open++;
    return () => {
      count.open--;
      stop();
    };
  }
  return { count, node: { get, set, subscribe: countedSubscribe } };
}

async function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await vue.nextTick();
}

test("the user types through refused values, and sees why they are refused", async () => {
  const { port } = makeConfig();
  const { input, shown } = mount(port);
  expect(shown()).toEqual(["3000", ""]);
  for (const text of ["", "8", "80", "808"]) {
    await type(input, text);
    expect(shown()).toEqual([text, "port"]);
    expect(port.get()).toBe(3000);
  }
  await type(input, "8080");
  expect(shown()).toEqual(["8080", ""]);
  expect(port.get()).toBe(8080);
});

test("typing the config's own value again ends a refusal", async () => {
  const { input, shown } = mount(makeConfig().port);
  await type(input, "300");
  await type(input, "3000");
  expect(shown()).toEqual(["3000", ""]);
});

test("a change from outside replaces a refused value, unless it is to another node", async () => {
  const config = makeConfig();
  const { input, shown } = mount(config.port);
  await type(input, "8");
  config.host.set("example.com");
  await vue.nextTick();
  expect(shown()).toEqual(["8", "port"]);
  config.port.set(4000);
  await vue.nextTick();
  expect(shown()).toEqual(["4000", ""]);
});

test("it follows a prop to another node, and lets go on unmounting", async () => {
  const first = counted(makeConfig().port);
  const second = counted(makeConfig().port);
  second.node.set(4000);
  const { input, shown, pass, unmount } = mount(first.node);
  await type(input, "8");
  pass(second.node);
  await vue.nextTick();
  expect(shown()).toEqual(["4000", ""]);
  await type(input, "5000");
  expect([first.node.get(), second.node.get()]).toEqual([3000, 5000]);
  expect(first.count.open).toBe(0);
  expect(second.count.open).toBeGreaterThan(0);
  unmount();
  expect(second.count.open).toBe(0);
});

test("rendering on the server leaves no subscription", async () => {
  const { node, count } = counted(makeConfig().port);
  const html = await renderToString(vue.createSSRApp(Field, { node }));
  expect(html).toContain("<p></p>");
  const Port = { setup: () => ({ port: useConfig(node) }), template: "<b>{{ port }}</b>" };
  expect(await renderToString(vue.createSSRApp(Port))).toBe("<b>3000</b>");
  expect(count.open).toBe(0);
});

test("a watcher sees each change until the effect scope stops", () => {
  const { port } = makeConfig();
  const scope = vue.effectScope();
  const model = scope.run(() => useConfig(port));
  const seen = [];
  vue.watch(model, (value) => seen.push(value), { flush: "sync" });
  model.value = 4000;
  port.set(5000);
  scope.stop();
  port.set(6000);
  expect(seen).toEqual([4000, 5000]);
});

test("an error that is no refusal is thrown", () => {
  const name = z
    .string()
    .refine(async () => true)
    .optional();
  const model = useConfig(defineConfig({ name }).name);
  expect(() => {
    model.value = "a";
  }).toThrow(AsyncRequiredError);
  expect(model.error.value).toBeUndefined();
});
