import { existsSync } from "node:fs";
import { Readable } from "node:stream";
import { argv, env, fileStore } from "@valiconf/node";
import { Command } from "commander";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { tool } from "./tool.ts";

test("list gives each setting with its origin, and masks secrets", async () => {
  const { run } = tool({ theme: "dark", token: "hunter2-long" }, (path) => ({
    sources: [fileStore(path("saved.json")), env({ prefix: "MYTOOL" }), argv()],
  }));
  vi.stubEnv("MYTOOL_WIDTH", "9");
  const { out, err } = await run("list");
  expect(out.trim().split("\n")).toEqual([
    expect.stringMatching(/^theme = "dark" +\S*saved.json:1:10$/),
    expect.stringMatching(/^width = 9 +env MYTOOL_WIDTH$/),
    expect.stringMatching(/^range.lo = 0 +default$/),
    expect.stringMatching(/^range.hi = 10 +default$/),
    expect.stringMatching(/^token = \[secret\] +\S*saved.json/),
  ]);
  expect(err).toBe("");
});

test("no config is loaded until a command runs, and help names the program", async () => {
  const load = vi.fn(() => ({ data: {} }));
  const { run, path } = tool(undefined, (path) => ({
    sources: [{ name: "mine", load }, fileStore(path("saved.json"))],
  }));
  expect((await run("set --help")).out).toContain("$ mytool config set PATH VALUE");
  expect((await run("--help")).out).not.toMatch(/history|undo/);
  expect((await run("path")).out).toBe(`${path("saved.json")}\n`);
  expect(load).not.toHaveBeenCalled();
  await run("list");
  expect([load.mock.calls.length, existsSync(path("saved.json"))]).toEqual([1, false]);
});

test("set takes values that are valid only together, as one change", async () => {
  const { run, saved, json } = tool({});
  expect((await run("set range.lo 20")).err).toContain("lo must be below hi");
  expect((await run("set range.lo 20 range.hi 30")).code).toBe(0);
  expect((await run("set theme dark width 101")).code).toBe(1);
  expect(saved()).toEqual({ range: { lo: 20, hi: 30 } });
  expect(await json("history")).toHaveLength(1);
});

test.each([
  ["hunter2-long\n", 0, { token: "hunter2-long" }],
  ["", 2, {}],
])("set takes a missing value from stdin: %j", async (text, expected, data) => {
  const { run, saved } = tool({});
  const stdin = vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([text]));
  const { code, out } = await run("set token").finally(() => stdin.mockRestore());
  expect([code, saved()]).toEqual([expected, data]);
  expect(out).not.toContain("hunter2");
});

const kinds = z.object({
  wait: z.string().transform((text) => Number.parseInt(text, 10) * 1000),
  hosts: z.array(z.string()),
  when: z.date(),
  big: z.bigint(),
  label: z.string(),
  either: z.union([z.number(), z.string()]),
  maybe: z.string().nullable(),
  limits: z.record(z.string(), z.number()),
  section: z.object({ wait: z.string().transform((text) => text.length), when: z.date() }),
});
const WHEN = "2026-01-02T03:04:05.000Z";

test.each(Object.keys(kinds.shape))(
  "get --input gives text that set takes back: %s",
  async (key) => {
    const data = {
      ...{ wait: "9s", hosts: ["a,b", "c"], when: WHEN, big: "12345678901234567890" },
      ...{ label: "007", either: 5, maybe: "none", limits: { "a.b": 1 } },
      section: { wait: "9s", when: WHEN },
    };
    const { run, saved } = tool(data, () => ({ schema: kinds, secrets: [] }));
    const { out } = await run(`get ${key} --input`);
    expect(await run(["set", key, out.trim()])).toMatchObject({ code: 0, err: "" });
    expect(saved()).toEqual(data);
  },
);

test.each([
  "set token -hunter2",
  "set token --hunter2",
  "set token --x=hunter2",
  "set token -mhunter2",
  "set token=hunter2",
  "set --token=hunter2",
  "set token long-one hunter2",
  "set token long-one hunter2[ x",
  "set hunter2 token",
  "set tokn hunter2",
  "set theme token hunter2",
  "unset token hunter2",
  "unset token=hunter2",
  "get token hunter2",
  "get token=hunter2",
  "token=hunter2",
  "--token=hunter2",
  "sett token --hunter2",
])("a usage error does not echo a secret: %s", async (line) => {
  const { run, saved } = tool({});
  const { code, out, err } = await run(line);
  expect(out + err).not.toContain("unter2");
  expect([code, saved()]).toEqual([2, {}]);
});

test("a misspelt name gets a suggestion", async () => {
  const { run } = tool({});
  for (const line of ["set thme dark", "get thme", "unset thme"])
    expect((await run(line)).err).toContain("Did you mean theme?");
  expect((await run("lst")).err).toContain("Did you mean list?");
});

test("the program's own options are not taken for the command's", async () => {
  const { run, json } = tool({ width: 5 }, () => ({
    schema: z.object({ width: z.number().transform((n) => n * 2) }),
    secrets: [],
  }));
  const program = () =>
    new Command("mytool")
      .option("--input <file>", "", "in.txt")
      .option("--message <text>", "", "Hello")
      .option("--json");
  expect((await run("get width", program())).out).toBe("10\n");
  expect(JSON.parse((await run("set width 6 --json", program())).out).ok).toBe(true);
  expect((await json("history"))[0].reason).toBeUndefined();
});

test("the program's exitOverride hears of wrong use and of help", async () => {
  const { run } = tool({});
  const program = () => new Command("mytool").exitOverride();
  await expect(run("get", program())).rejects.toMatchObject({
    code: "commander.missingArgument",
    exitCode: 2,
  });
  await expect(run("get --help", program())).rejects.toMatchObject({ exitCode: 0 });
});

test("a typed --json beats the default of the program's own", async () => {
  const program = new Command("mytool").enablePositionalOptions().option("--json", "", false);
  expect((await tool({}).run("get theme --json", program)).out).toBe('"light"\n');
});
