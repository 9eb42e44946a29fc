// `set` and `unset` do what was asked, or say that they did not.
import { env, file, fileStore } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { tool } from "./tool.ts";

const schema = z.object({
  editor: z.enum(["vi", "nano", "code"]).optional(),
  width: z.number().max(100).optional(),
  ports: z.array(z.number()).default([80]),
  runtimes: z.record(z.string(), z.unknown()).optional(),
});

const toolWith = (saved, from = {}) =>
  tool(saved, (path) => ({
    schema,
    secrets: [],
    sources: [fileStore(path("saved.json")), env({ prefix: "MY", from })],
  }));

test.each(["set runtimes.py3.12.path new", "unset runtimes.py3.12", "get runtimes.py3.12"])(
  "%s is told how to spell a key with a dot",
  async (line) => {
    const before = { runtimes: { "py3.12": { path: "old" } } };
    const { run, saved } = toolWith(before);
    expect(await run(line)).toMatchObject({ code: 2, err: expect.stringContaining('["py3.12"]') });
    expect(saved()).toEqual(before);
    await run('set runtimes["py3.12"].path new');
    expect(saved()).toEqual({ runtimes: { "py3.12": { path: "new" } } });
  },
);

test("list[] adds an item to the list in effect", async () => {
  const { run, saved } = toolWith({});
  await run("set ports[] 81 ports[] 82");
  expect(saved()).toEqual({ ports: [80, 81, 82] });
});

test.each(["set width[] 1", "unset ports[]", "set ports[].a 1", "set ports[0 1", "set width. 1"])(
  "%s is wrong use",
  async (line) => {
    const { run, saved } = toolWith({ ports: [1] });
    expect([(await run(line)).code, saved()]).toEqual([2, { ports: [1] }]);
  },
);

test("with nothing to unset, it fails and says where the value is from", async () => {
  const { run, saved } = toolWith({ width: 1 }, { MY_EDITOR: "vi" });
  const { code, err } = await run("unset width editor");
  expect([code, saved()]).toEqual([1, { width: 1 }]);
  expect(err).toContain("editor is not saved. It is set by MY_EDITOR");
});

test("a valid value that a higher source hides is saved, and said to be hidden", async () => {
  const { run, json, saved } = toolWith({}, { MY_EDITOR: "code" });
  expect(await run("set editor nano width 5")).toMatchObject({
    code: 0,
    err: "warning: editor is saved, but hidden here by MY_EDITOR\n",
  });
  expect((await json("set editor nano")).hidden).toMatchObject([{ path: "editor" }]);
  for (const line of ["set editor emacs", "set editor vi width 500"])
    expect((await run(line)).code).toBe(1);
  expect(saved()).toEqual({ editor: "nano", width: 5 });
});

test("a tool's user can check and migrate a file of their own, wherever it is", async () => {
  const { run, write, read } = tool(undefined, (path) => ({
    schema,
    secrets: [],
    renamed: { columns: "width" },
    sources: [file(path("rc.yaml"))],
  }));
  write("rc.yaml", "columns: 5\n");
  expect((await run("check --strict")).code).toBe(1);
  await run("migrate --write");
  expect([read("rc.yaml"), (await run("check --strict")).code]).toEqual(["width: 5\n", 0]);
});
