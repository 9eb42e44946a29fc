import { reset } from "@valiconf/core";
import { expect } from "vitest";
import { conforms, refusal } from "./suite.ts";

/** Wraps schemas in a rule that logs its name. `during` gives the names that one change logged. */
function tracer(s) {
  const log = [];
  const traced = (name, schema = s.number()) =>
    s.refine(schema, (value) => log.push(name) > 0 && value !== -1, "is -1");
  const during = async (change) => {
    log.length = 0;
    await change();
    return log.toSorted();
  };
  return { traced, during };
}

conforms("a leaf write runs that leaf's validator alone", ["adapter"], async ({ s, start }) => {
  const { traced, during } = tracer(s);
  const server = s.object({ port: traced("port"), backlog: traced("backlog") });
  const input = { server: { port: 1, backlog: 1 }, workers: 1 };
  const config = await start(s.object({ server, workers: traced("workers") }), input);
  const { port } = config.server;
  config.subscribe(() => {});

  expect(await during(() => port.set(2))).toEqual(["port"]);
  expect(await during(() => reset(port))).toEqual(["port"]);
  expect(await during(() => config.get())).toEqual([]);
  expect(new Set(await during(() => refusal(() => port.set(-1))))).toEqual(new Set(["port"]));
});

conforms("an item write runs no other item's validator", ["adapter"], async ({ s, start }) => {
  const { traced, during } = tracer(s);
  const schema = s.object({
    list: s.array(traced("item")),
    map: s.record(traced("entry")),
    pair: s.tuple([traced("first"), traced("second")]),
  });
  const config = await start(schema, { list: [1, 2, 3], map: { a: 1, b: 2 }, pair: [1, 2] });
  expect(await during(() => config.list[1].set(9))).toEqual(["item"]);
  expect(await during(() => config.map.a.set(9))).toEqual(["entry"]);
  expect(await during(() => config.map.added.set(9))).toEqual(["entry"]);
  expect(await during(() => config.pair[1].set(9))).toEqual(["second"]);
});

conforms("a batch runs the validators of what it wrote", ["adapter"], async (library) => {
  const { s, start, writeAll } = library;
  const { traced, during } = tracer(s);
  const schema = s.object({ a: traced("a"), b: traced("b"), c: traced("c") });
  const config = await start(schema, { a: 1, b: 1, c: 1 });
  const changes = () => {
    config.a.set(2);
    config.b.set(2);
  };
  expect(await during(() => writeAll(config, changes))).toEqual(["a", "b"]);
});

conforms(
  "a write runs the highest ancestor with a rule, only",
  ["adapter"],
  async ({ s, start }) => {
    const { traced, during } = tracer(s);
    const inner = traced("inner", s.object({ leaf: traced("leaf") }));
    const outer = traced("outer", s.object({ inner, uncle: traced("uncle") }));
    const input = { outer: { inner: { leaf: 1 }, uncle: 1 }, stranger: 1 };
    const config = await start(s.object({ outer, stranger: traced("stranger") }), input);
    const names = await during(() => config.outer.inner.leaf.set(2));
    expect(names).toEqual(["inner", "leaf", "outer", "uncle"]);
  },
);
