import { batch, defineConfig, update } from "@valiconf/auto";
import { expect, test } from "vitest";
import { z } from "zod";
import { startApp } from "./app.ts";
import { conforms, heard, refusal } from "./suite.ts";

conforms("update sets what its function makes of the value", [], async (library) => {
  const config = await startApp(library);
  await library.write(config, () => update(config.server.port, (port) => port + 1));
  const error = await refusal(() =>
    library.write(config, () => update(config.server.port, () => 0)),
  );
  expect([config.server.port.get(), error.path]).toEqual([81, "server.port"]);
});

conforms("in a batch, update sees the writes before it", [], async (library) => {
  const config = await startApp(library);
  const calls = heard(config.hosts);
  await library.writeAll(config, () => {
    update(config.hosts, (hosts) => [...hosts, "c"]);
    config.hosts[0].set("z");
    update(config.hosts, (hosts) => [...hosts, "d"]);
    config.server.set({ host: "h", port: 5 });
    update(config.server.port, (port) => port * 2);
  });
  expect(calls).toEqual([
    [
      ["z", "b", "c", "d"],
      ["a", "b"],
    ],
  ]);
  expect(config.server.get()).toEqual({ host: "h", port: 10 });
});

test("update is given output, also while a rule across fields does not hold yet", () => {
  const seconds = z.string().transform((text) => Number.parseInt(text, 10));
  const range = z.object({ lo: seconds, hi: seconds }).refine(({ lo, hi }) => lo < hi);
  const config = defineConfig({ range }, { initial: { range: { lo: "1s", hi: "2s" } } });
  batch(config, () => {
    config.range.lo.set("10s");
    update(config.range.lo, (lo) => `${lo + 1}s`);
    update(config.range.hi, (hi) => `${hi + 10}s`);
  });
  expect(config.range.get()).toEqual({ lo: 11, hi: 12 });
});

test("a function that throws or is async changes nothing", async () => {
  const config = defineConfig({ a: z.number().default(1), b: z.number().default(1) });
  const after = (fn) => () =>
    batch(config, () => {
      config.a.set(2);
      update(config.b, fn);
    });
  expect(after(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect(after(async () => 2)).toThrow(expect.objectContaining({ code: "async_callback" }));
  config.set({});
  expect(config.get()).toEqual({ a: 1, b: 1 });
});
