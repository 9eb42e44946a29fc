import { existsSync } from "node:fs";
import { etcd } from "@valiconf/etcd";
import { fileStore } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { ownEtcd, test as testWithEtcd } from "../../etcd/test/fleet.ts";
import { failure } from "../../node/test/sandbox.ts";
import { schema, tool } from "./tool.ts";

const TWO_BAD = { theme: "blue", width: 500 };

test("two invalid values are mended one at a time, and no problem may be added", async () => {
  const { run, saved } = tool(TWO_BAD);
  for (const line of ["set theme pink", "set range.lo 20", "set token short"])
    expect([line, (await run(line)).code, saved()]).toEqual([line, 1, TWO_BAD]);
  const first = await run("set theme dark");
  expect(first).toMatchObject({ code: 0, out: '✓ theme = "dark" (was "blue")\n' });
  expect(first.err).toMatch(/1 problem.*width/s);
  expect(await run("unset width")).toMatchObject({ code: 0, err: "" });
  expect(saved()).toEqual({ theme: "dark" });
});

test("an invalid config can be looked at, and is left as it is", async () => {
  const { run, read } = tool({ ...TWO_BAD, token: "hunter2" });
  const before = read("saved.json");
  for (const line of ["list", "explain theme", "explain token", "history", "path", "list --json"]) {
    const { code, out, err } = await run(line);
    expect([line, code]).toEqual([line, 0]);
    expect(out + err).not.toContain("hunter2");
  }
  expect((await run("list")).out).toMatch(/theme = "blue".*width = 500.*range.lo = 0/s);
  expect((await run("get theme")).code).toBe(1);
  expect(read("saved.json")).toBe(before);
});

test("a program's own write must still leave the config valid", async () => {
  const { load, write, settings, saved } = tool({});
  const config = await load(schema, { sources: settings.sources });
  write("saved.json", TWO_BAD);
  expect(await failure(() => config.theme.set("dark"))).toMatchObject({ path: "width" });
  expect(saved()).toEqual(TWO_BAD);
});

test("a broken rule across fields does not stop another repair", async () => {
  const { run, saved } = tool({ theme: "blue", range: { lo: 20 } });
  expect((await run("set theme dark")).err).toContain("lo must be below hi");
  expect(await run("set range.hi 30")).toMatchObject({ code: 0, err: "" });
  expect(saved()).toEqual({ theme: "dark", range: { lo: 20, hi: 30 } });
});

test("a rule that a repair brings to light is told, and can be mended first", async () => {
  const check = ({ width }) => (width === 13 ? "unlucky" : undefined);
  const { run, saved } = tool({ theme: "blue", width: 13 }, () => ({ check }));
  expect(await run("set theme dark")).toMatchObject({
    code: 1,
    err: expect.stringContaining("unlucky"),
  });
  expect((await run("set width 14")).code).toBe(0);
  expect(await run("set theme dark")).toMatchObject({ code: 0, err: "" });
  expect((await run("set width 13")).code).toBe(1);
  expect(saved()).toEqual({ theme: "dark", width: 14 });
});

test("a bad value can be unset even if that brings a rule to light", async () => {
  const { run, saved } = tool({ theme: "blue" }, () => ({ check: () => "unlucky" }));
  expect(await run("unset theme")).toMatchObject({
    code: 0,
    err: expect.stringContaining("unlucky"),
  });
  expect(saved()).toEqual({});
});

test.each(["warn", "error"])(
  "stale keys and sections go (unknownKeys: %s)",
  async (unknownKeys) => {
    const stale = { old: 1, gone: { a: 1, b: 2 }, range: { mid: 5, lo: 1 } };
    const { run, saved } = tool(stale, () => ({ unknownKeys }));
    for (const line of [
      "set theme dark",
      "unset old",
      "unset gone.a",
      "unset gone",
      "unset range.mid",
    ])
      expect([line, await run(line)]).toMatchObject([line, { code: 0 }]);
    expect(saved()).toEqual({ theme: "dark", range: { lo: 1 } });
    expect((await run("unset old")).code).toBe(2);
  },
);

test("a section of the wrong type, and a strict object's stale key, are mended", async () => {
  const { run, saved } = tool({ range: 5, a: 1, b: 2 }, () => ({ schema: schema.strict() }));
  expect((await run("list")).code).toBe(0);
  for (const line of ["unset a", "set range.lo 1", "unset b"])
    expect([line, await run(line)]).toMatchObject([line, { code: 0 }]);
  expect(saved()).toEqual({ range: { lo: 1 } });
});

test("a required value that is invalid can be unset, and is then told as missing", async () => {
  const required = z.object({ a: z.number(), b: z.number() });
  const { run, saved } = tool({ a: "x", b: "y" }, () => ({ schema: required, secrets: [] }));
  expect((await run("unset a")).err).toMatch(/a {2}required/);
  await run("set b 1");
  await run("set a 2");
  expect(saved()).toEqual({ a: 2, b: 1 });
});

test.each([50, 500])("a pending migration is saved only by a write (width %s)", async (size) => {
  const migrations = { 1: ({ size, ...rest }) => ({ ...rest, width: size }) };
  const { run, read, saved, path, edit } = tool({ size }, (path) => ({
    sources: [fileStore(path("saved.json"), { migrations, history: 5 })],
  }));
  const before = read("saved.json");
  for (const line of ["list", "explain width", "get width", "history", "path"]) await run(line);
  await edit(before);
  expect([read("saved.json"), existsSync(path("saved.json.lock"))]).toEqual([before, false]);
  expect((await run("set theme dark")).code).toBe(0);
  expect(saved()).toMatchObject({ theme: "dark", width: size, $valiconf: { version: 1 } });
});

testWithEtcd("etcd is mended too, and its last good copy stays good", async () => {
  const [member] = (await ownEtcd()).members;
  const { run, read, edit, json } = tool(undefined, (path) => ({
    sources: [etcd({ hosts: member.url, prefix: "/app", cacheFile: path("cache"), history: 9 })],
  }));
  await run("set width 5");
  await run("set range.lo 1");
  const copy = read("cache");
  await member.ctl("put", "/app/theme", '"blue"');
  await member.ctl("put", "/app/width", "{oops");
  await member.ctl("put", "/app/gone/a", "1");
  expect((await run("list")).out).toMatch(/theme = "blue" +etcd \/app\/theme/);
  expect((await run("path")).out).toBe("/app/\n");
  expect((await run("set theme dark")).err).toMatch(/1 problem.*width/s);
  expect((await run("unset gone")).code).toBe(0);
  expect((await run("history")).out).toContain("theme");
  expect(read("cache")).toBe(copy);

  expect((await edit('{\n"width": 500 }')).err).toMatch(/etcd.json:2:10/);
  expect(JSON.parse(read("seen.txt"))).toEqual({ theme: "dark", width: "{oops", range: { lo: 1 } });
  const meanwhile = `ETCDCTL_API=3 etcdctl --endpoints ${member.url} put /app/range/hi 7 >/dev/null`;
  expect((await edit({ width: 6 }, { meanwhile })).err).toContain("while you were editing");
  expect(await edit({ width: 6, range: { hi: 7 } })).toMatchObject({ code: 0 });
  expect(await json("get range")).toEqual({ lo: 0, hi: 7 });
  expect((await json("history"))[0].changes).toHaveLength(3);
});
