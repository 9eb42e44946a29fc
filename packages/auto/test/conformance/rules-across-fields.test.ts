import { reset } from "@valiconf/core";
import { expect } from "vitest";
import { appInput, appSchema, startApp } from "./app.ts";
import { conforms, refusal } from "./suite.ts";

const range = (s) =>
  s.refine(s.object({ lo: s.number(), hi: s.number() }), ({ lo, hi }) => lo < hi, "lo is too high");

conforms("an object's rule judges a leaf write", [], async ({ s, start, write, writeAll }) => {
  const config = await start(s.object({ range: range(s) }), { range: { lo: 1, hi: 5 } });
  const error = await refusal(() => write(config, () => config.range.lo.set(10)));
  expect(error).toMatchObject({ path: "range", rule: "custom" });
  expect(error.message).toContain("lo is too high");

  await writeAll(config, () => {
    config.range.lo.set(10);
    config.range.hi.set(20);
  });
  expect(config.range.get()).toStrictEqual({ lo: 10, hi: 20 });
});

conforms("an object's rule judges a reset", ["sync"], async ({ s, start }) => {
  const config = await start(range(s), { lo: 1, hi: 5 });
  config.set({ lo: 10, hi: 20 });
  await refusal(() => reset(config.hi));
  expect(config.get()).toStrictEqual({ lo: 10, hi: 20 });
});

conforms("a rule far above judges a leaf write", [], async ({ s, start, write }) => {
  const fields = s.object({ a: s.object({ b: s.object({ c: s.number() }) }), cap: s.number() });
  const schema = s.refine(fields, ({ a, cap }) => a.b.c <= cap, "over the cap");
  const config = await start(schema, { a: { b: { c: 1 } }, cap: 5 });
  await write(config, () => config.a.b.c.set(5));
  await refusal(() => write(config, () => config.a.b.c.set(6)));
  expect(config.a.b.c.get()).toBe(5);
});

conforms("an array's rule judges an item write", [], async ({ s, start, write }) => {
  const ids = s.refine(s.array(s.number()), (all) => new Set(all).size === all.length, "repeats");
  const config = await start(s.object({ ids }), { ids: [1, 2] });
  await refusal(() => write(config, () => config.ids[1].set(1)));
  expect(config.ids.get()).toStrictEqual([1, 2]);
});

conforms("a new tag is judged by the whole union", [], async ({ s, start, write }) => {
  const log = s.tagged("kind", [
    s.object({ kind: s.literal("file"), target: s.string() }),
    s.object({ kind: s.literal("syslog"), target: s.string() }),
    s.object({ kind: s.literal("udp"), port: s.number() }),
  ]);
  const config = await start(s.object({ log }), { log: { kind: "file", target: "t" } });
  await refusal(() => write(config, () => config.log.kind.set("udp")));
  await refusal(() => write(config, () => config.log.kind.set("none")));
  await write(config, () => config.log.kind.set("syslog"));
  expect(config.log.get()).toStrictEqual({ kind: "syslog", target: "t" });

  await write(config, () => config.log.set({ kind: "udp", port: 1 }));
  await refusal(() => write(config, () => config.log.port.set("x")));
  expect(config.log.get()).toStrictEqual({ kind: "udp", port: 1 });
  expect(config.log.target.get()).toBeUndefined();
});

conforms("check judges the whole output on each write", [], async (library) => {
  const check = ({ debug, server }) => (debug && server.port === 80 ? "no debug on 80" : undefined);
  const config = await startApp(library, { check });
  const error = await refusal(() => library.write(config, () => config.debug.set(true)));
  expect(error.rule).toBe("custom");
  expect(error.message).toContain("no debug on 80");
  expect(config.debug.get()).toBe(false);

  await library.write(config, () => config.server.port.set(81));
  await library.write(config, () => config.debug.set(true));
  expect(config.debug.get()).toBe(true);
});

conforms("check may return several problems, with paths", [], async (library) => {
  const check = ({ server }) =>
    server.port === 22 ? [{ path: "server.port", message: "taken by ssh" }, "try again"] : [];
  const config = await startApp(library, { check });
  const error = await refusal(() => library.write(config, () => config.server.port.set(22)));
  expect(error).toMatchObject({ path: "server.port", actual: 22, rule: "custom" });
  expect(error.issues).toHaveLength(2);
  expect(error.message).toMatch(/taken by ssh.*try again/s);
});

conforms("check sees defaults, and judges the first input", [], async ({ s, start }) => {
  const check = ({ debug }) => ({ message: `debug is ${debug}` });
  const error = await refusal(() => start(appSchema(s), appInput(), { check }));
  expect(error.message).toContain("debug is false");
});
