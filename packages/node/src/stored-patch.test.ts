import { expect, test } from "vitest";
import { z } from "zod";
import { loadConfig, reset, values } from "./index.ts";

test("a stored object that is marked as patched changes single items, and keeps its mark", async () => {
  const modes = [{ keys: ["hosts"], mode: "patched" }];
  let stored = { data: { hosts: { 0: "x", 1: "y" } }, removed: [], modes };
  const saving = { name: "saving", load: () => stored, save: (next) => (stored = next) };
  const config = await loadConfig(z.object({ hosts: z.array(z.string()), port: z.number() }), {
    sources: [values({ hosts: ["a", "b", "c"], port: 1 }), saving],
  });
  expect(config.hosts.get()).toEqual(["x", "y", "c"]);

  config.port.set(2);
  reset(config.hosts[0]);
  expect(config.hosts.get()).toEqual(["a", "y", "c"]);
  expect(stored).toEqual({ data: { hosts: { 1: "y" }, port: 2 }, removed: [], modes });
});
