import { ConfigError, loadConfigSync, values } from "@valiconf/auto";
import { expect, test, vi } from "vitest";
import { schema } from "./instances.ts";

function table() {
  let row = {};
  const source = {
    name: "table",
    load: () => row,
    save: vi.fn((next, base) => (base === row ? (row = structuredClone(next)) : undefined)),
  };
  const start = (...below) => loadConfigSync(schema, { sources: [...below, source] });
  return { save: source.save, start };
}

test("a write is tried again after a conflict, and what is stored keeps its meaning", () => {
  const { save, start } = table();
  const below = values({ limits: { a: 1 } });
  save.mockReturnValueOnce(undefined);
  start(below).limits.set({ b: 2 });
  expect(save).toHaveBeenCalledTimes(2);
  expect(start(below).limits.get()).toEqual({ b: 2 });
});

test.each([
  ["commit_unknown", new Error("connection reset")],
  ["refused", new ConfigError("refused", "read-only")],
])("a save that throws gives %s, and is not sent again", (code, error) => {
  const { save, start } = table();
  save.mockImplementation(() => {
    throw error;
  });
  expect(() => start().n.set(1)).toThrow(expect.objectContaining({ code }));
  expect(save).toHaveBeenCalledOnce();
});

test("a save that drops `modes` is an error that says so, where the write needs them", () => {
  const { save, start } = table();
  save.mockImplementation(({ data, removed }) => ({ data, removed }));
  const config = start(values({ limits: { a: 1 } }));
  config.n.set(1);
  expect(() => config.limits.set({ b: 2 })).toThrow("Store next.modes too");
});
