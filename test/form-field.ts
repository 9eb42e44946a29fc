// What a form field that is bound to a node must do, in every framework.
import { expect, test } from "vitest";
import { z } from "zod";
import { defineConfig } from "../packages/core/src/index.ts";

export const makeConfig = () =>
  defineConfig({
    port: z.number().min(1024).default(3000),
    host: z.string().min(3).default("localhost"),
  });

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
