// What a form field that is bound to a node must do, in every framework.
import * as v from "valibot";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { defineConfig, loadConfigSync, localStorageStore } from "../packages/auto/src/index.ts";

export const makeConfig = () =>
  defineConfig({
    port: z.number().min(1024).default(3000),
    host: z.string().min(3).default("localhost"),
  });

/** One config as a server makes it, and as a browser does whose visitor has saved a port. */
export function serverAndBrowser() {
  const schema = { port: z.number().default(3000) };
  const load = () => loadConfigSync(schema, { sources: [localStorageStore("settings")] });
  localStorage.setItem("settings", '{"port":8080}');
  onTestFinished(() => localStorage.clear());
  vi.stubGlobal("document", undefined);
  const onServer = load();
  vi.unstubAllGlobals();
  return { onServer, inBrowser: load() };
}

/** The node, with a count of its open subscriptions. */
export function counted({ get, set, subscribe }) {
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

/** `mount` shows a number field and its error's path. `tick` waits until the framework has drawn. */
export function testFormField({ mount, tick }) {
  async function type(input, text) {
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await tick();
  }

  test("the user types through refused values, and sees why they are refused", async () => {
    const { port } = makeConfig();
    const { input, shown } = await mount(port);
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

  test.each([
    ["an optional number", z.number().optional(), undefined],
    ["an optional number that coerces", z.coerce.number().optional(), undefined],
    ["a nullable number", z.number().nullable(), null],
    ["Valibot's optional number", v.optional(v.number()), undefined],
  ])("emptying the field clears %s", async (_, schema, cleared) => {
    const { limit } = defineConfig({ limit: schema }, { initial: { limit: 5 } });
    const { input, shown } = await mount(limit);
    await type(input, "");
    expect([limit.get(), shown()]).toEqual([cleared, ["", ""]]);
    await type(input, "7");
    expect(limit.get()).toBe(7);
  });

  test("typing the config's own value again ends a refusal", async () => {
    const { input, shown } = await mount(makeConfig().port);
    await type(input, "300");
    await type(input, "3000");
    expect(shown()).toEqual(["3000", ""]);
  });

  test("a change from outside replaces a refused value, unless it is to another node", async () => {
    const config = makeConfig();
    const { input, shown } = await mount(config.port);
    await type(input, "8");
    config.host.set("example.com");
    await tick();
    expect(shown()).toEqual(["8", "port"]);
    config.port.set(4000);
    await tick();
    expect(shown()).toEqual(["4000", ""]);
  });

  test("it follows a prop to another node, and lets go on unmounting", async () => {
    const first = counted(makeConfig().port);
    const second = counted(makeConfig().port);
    second.node.set(4000);
    const { input, shown, pass, unmount } = await mount(first.node);
    await type(input, "8");
    await pass(second.node);
    expect(shown()).toEqual(["4000", ""]);
    await type(input, "5000");
    expect([first.node.get(), second.node.get()]).toEqual([3000, 5000]);
    expect(first.count.open).toBe(0);
    expect(second.count.open).toBeGreaterThan(0);
    await unmount();
    expect(second.count.open).toBe(0);
  });
}
