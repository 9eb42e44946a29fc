import { has } from "@valiconf/core";
import { expect } from "vitest";
import { appInput, appOutput, appSchema, startApp } from "./app.ts";
import { conforms, heard, refusal } from "./suite.ts";

conforms("a write replaces the value at any level", [], async (library) => {
  const config = await startApp(library);
  await library.write(config, () => config.server.port.set(81));
  await library.write(config, () => config.limits.set({ write: 2 }));
  await library.write(config, () => config.hosts.set(["c"]));
  expect(config.get()).toStrictEqual({
    server: { host: "localhost", port: 81 },
    hosts: ["c"],
    limits: { write: 2 },
    debug: false,
  });
  await library.write(config, () => config.set(appInput()));
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("assignment is the same write", [], async (library) => {
  const config = await startApp(library);
  const assign = (port) =>
    library.write(config, () => {
      config.server.port = port;
    });
  await assign(81);
  await refusal(() => assign(0));
  expect(config.server.port.get()).toBe(81);
});

conforms("a refused write alters nothing and tells no one", [], async (library) => {
  const config = await startApp(library);
  const before = config.get();
  const calls = heard(config);
  await refusal(() => library.write(config, () => config.server.set({ host: "new", port: 0 })));
  expect(config.get()).toBe(before);
  expect(calls).toEqual([]);

  await library.write(config, () => config.debug.set(true));
  expect(config.get()).toStrictEqual({ ...appOutput(), debug: true });
});

conforms("the caller's objects are copied, not frozen or changed", [], async (library) => {
  const initial = appInput();
  const config = await library.start(appSchema(library.s), initial);
  const server = { host: "h", port: 1 };
  await library.write(config, () => config.server.set(server));
  await library.write(config, () => config.server.port.set(2));
  expect(initial).toStrictEqual(appInput());
  expect(server).toStrictEqual({ host: "h", port: 1 });

  server.host = "changed";
  initial.hosts.push("changed");
  await library.write(config, () => config.debug.set(true));
  expect(config.server.get()).toStrictEqual({ host: "h", port: 2 });
  expect(config.hosts.get()).toStrictEqual(["a", "b"]);
});

conforms("array items and record entries are written one by one", [], async (library) => {
  const config = await startApp(library);
  await library.write(config, () => config.hosts[0].set("z"));
  await library.write(config, () => config.hosts[2].set("c"));
  await library.write(config, () => config.limits.write.set(2));
  await refusal(() => library.write(config, () => config.hosts[1].set(1)));
  expect(config.hosts.get()).toStrictEqual(["z", "b", "c"]);
  expect(config.limits.get()).toStrictEqual({ read: 1, write: 2 });
});

conforms("each tuple item has its own schema", [], async ({ s, start, write }) => {
  const schema = s.object({ pair: s.tuple([s.string(), s.number()]) });
  const config = await start(schema, { pair: ["a", 1] });
  await write(config, () => config.pair[1].set(2));
  const error = await refusal(() => write(config, () => config.pair[0].set(2)));
  expect(error.path).toBe("pair[0]");
  expect(config.pair.get()).toStrictEqual(["a", 2]);
});

conforms("a recursive schema is followed to any depth", [], async ({ s, start, write }) => {
  const branch = (label, ...kids) => ({ label, kids });
  const schema = s.object({ menu: s.tree(s.string()) });
  const config = await start(schema, { menu: branch("a", branch("b", branch("c"))) });
  const { label } = config.menu.kids[0].kids[0];
  await write(config, () => label.set("z"));
  const error = await refusal(() => write(config, () => label.set(1)));
  expect(error.path).toBe("menu.kids[0].kids[0].label");
  expect(config.menu.get()).toStrictEqual(branch("a", branch("b", branch("z"))));
});

conforms("set(undefined) makes a value absent, where it may be", [], async (library) => {
  const input = { ...appInput(), note: "n", debug: true };
  const config = await library.start(appSchema(library.s), input);
  await library.write(config, () => config.note.set(undefined));
  await library.write(config, () => config.debug.set(undefined));
  await library.write(config, () => config.limits.read.set(undefined));
  await refusal(() => library.write(config, () => config.server.port.set(undefined)));
  expect(has(config.note)).toBe(false);
  expect(config.get()).toStrictEqual({ ...appOutput(), limits: {} });
});

conforms("cyclic input is refused", [], async (library) => {
  const config = await startApp(library);
  const limits = {};
  limits.self = limits;
  await refusal(() => library.write(config, () => config.limits.set(limits)));
  expect(config.get()).toStrictEqual(appOutput());
});

conforms("input deeper than maxDepth is refused", [], async ({ s, start, write }) => {
  const nested = (depth) => (depth === 0 ? 1 : { next: nested(depth - 1) });
  const schema = s.object({ extra: s.openObject({}) });
  const config = await start(schema, { extra: nested(90) });
  await refusal(() => write(config, () => config.extra.set(nested(110))));
  expect(config.extra.get()).toStrictEqual(nested(90));

  const shallow = await start(schema, { extra: nested(2) }, { maxDepth: 5 });
  await refusal(() => write(shallow, () => shallow.extra.set(nested(8))));
});
