// @vitest-environment happy-dom
import { AsyncRequiredError, defineConfig } from "@valiconf/core";
import * as entry from "@valiconf/vue";
import { transformSync } from "esbuild";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as vue from "vue";
import { compileScript, parse } from "vue/compiler-sfc";
import { renderToString } from "vue/server-renderer";
import { z } from "zod";
import { counted, makeConfig, serverAndBrowser, testFormField } from "../../../test/form-field.ts";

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
  function pass(next) {
    vue.render(vue.h(Field, { node: next }), container);
    return vue.nextTick();
  }
  pass(node);
  const [input, message] = container.children;
  const shown = () => [input.value, message.textContent];
  return { input, shown, pass, unmount: () => vue.render(null, container) };
}

testFormField({ mount, tick: vue.nextTick });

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

test("stored values show once the server's page has hydrated", async () => {
  const { onServer, inBrowser } = serverAndBrowser();
  const page = (config) => ({
    setup: () => ({ port: useConfig(config.port) }),
    template: `<b v-if="port === 3000">usual</b><i v-else :class="'p' + port">{{ port }}</i>`,
  });
  const container = document.createElement("div");
  container.innerHTML = await renderToString(vue.createSSRApp(page(onServer)));
  expect(container.innerHTML).toBe("<b>usual</b>");
  vue.createSSRApp(page(inBrowser)).mount(container);
  await vue.nextTick();
  expect(container.innerHTML).toBe('<i class="p8080">8080</i>');
  expect(mount(inBrowser.port).shown()).toEqual(["8080", ""]);
});
