import { argv, explain } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { libraries } from "../../test/schema-libraries.ts";

const aliases = { p: "server.port", v: "verbose", n: "name" };
const load = (schema, args, box = sandbox()) =>
  box.load(schema, {
    sources: [argv({ args: typeof args === "string" ? args.split(" ") : args, aliases })],
  });

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  const schema = schemaOf({
    server: s.optional(s.object({ port: s.optional(s.number()), maxIdle: s.optional(s.number()) })),
    verbose: s.optional(s.boolean()),
    noCache: s.optional(s.boolean()),
    name: s.optional(s.string()),
    allowedHosts: s.optional(s.array(s.string())),
    ports: s.optional(s.array(s.number())),
    users: s.optional(s.array(s.object({ id: s.number() }))),
  });

  test.each([
    ["--server.port 80", { server: { port: 80 } }],
    ["--server.port=80", { server: { port: 80 } }],
    ["--server-port 80", { server: { port: 80 } }],
    ["--server.max-idle -1", { server: { maxIdle: -1 } }],
    ["--server.maxIdle=1", { server: { maxIdle: 1 } }],
    ["--verbose", { verbose: true }],
    ["--verbose false", { verbose: false }],
    ["--verbose notes.txt", { verbose: true }],
    ["--no-verbose", { verbose: false }],
    ["--verbose --no-verbose", { verbose: false }],
    ["--no-cache", { noCache: true }],
    ["--name 007", { name: "007" }],
    ["--name=a=b", { name: "a=b" }],
    ["--name=", { name: "" }],
    ["--name a --name b", { name: "b" }],
    ["--allowed-hosts a", { allowedHosts: ["a"] }],
    ["--allowed-hosts a,b --allowed-hosts=1", { allowedHosts: ["a", "b", "1"] }],
    ["--ports 1 --ports 2", { ports: [1, 2] }],
    ["-p 80", { server: { port: 80 } }],
    ["-p=80", { server: { port: 80 } }],
    ["-vp80", { verbose: true, server: { port: 80 } }],
    ["-vnada=1", { verbose: true, name: "ada=1" }],
    ["run --name a -- --name b", { name: "a" }],
  ])("%s", async (args, expected) => {
    const box = sandbox();
    expect((await load(schema, args, box)).get()).toEqual(expected);
    expect(box.warnings()).toEqual([]);
  });

  test.each([
    [{ _: ["run"], $0: "app", help: false, p: 80 }, { server: { port: 80 } }],
    [{ server: { port: "80" }, name: undefined }, { server: { port: 80 } }],
    [
      { name: 7, verbose: false },
      { name: "7", verbose: false },
    ],
    [{ ports: ["1", 2] }, { ports: [1, 2] }],
    [{ ports: [] }, { ports: [] }],
    [{ users: [{ id: 1 }] }, { users: [{ id: 1 }] }],
    [{ "allowed-hosts": ["a"], allowedHosts: ["a"] }, { allowedHosts: ["a"] }],
  ])("takes %j from another parser", async (args, expected) => {
    const box = sandbox();
    expect((await load(schema, args, box)).get()).toEqual(expected);
    expect(box.warnings()).toEqual([]);
  });

  test.each([
    ["-p 10x", "server.port", "-p"],
    ["--server.port", "server.port", "--server.port"],
    ["--name --verbose", "name", "--name"],
  ])("refuses %s, naming the flag as typed", async (args, path, name) => {
    const error = await failure(load(schema, args));
    expect(error).toMatchObject({ path, origin: { source: "argv", name } });
  });

  test("repeats make a list where one value would also do", async () => {
    const either = schemaOf({ to: s.union([s.string(), s.array(s.string())]) });
    expect((await load(either, "--to a")).get()).toEqual({ to: "a" });
    expect((await load(either, "--to a --to b")).get()).toEqual({ to: ["a", "b"] });
  });

  test("a rule on a list sees all the repeats", async () => {
    const pair = schemaOf({ at: s.refine(s.array(s.number()), (at) => at.length === 2, "two") });
    expect((await load(pair, "--at 1 --at 2")).get()).toEqual({ at: [1, 2] });
  });

  test("a record's key keeps its case", async () => {
    const config = await load(schemaOf({ vars: s.record(s.string()) }), "--vars.NODE_ENV=a");
    expect(config.get()).toEqual({ vars: { NODE_ENV: "a" } });
  });
});

test("a flag without its value is refused by a coercing schema too", async () => {
  const error = await failure(load(z.object({ port: z.coerce.number() }), "--port"));
  expect(error).toMatchObject({ path: "port", rule: "type", origin: { name: "--port" } });
});

test("an unknown flag warns with the nearest one", async () => {
  const box = sandbox();
  await load(z.object({ maxIdle: z.number().default(1) }), "--mx-idl=2 --=3", box);
  expect(box.warnings()).toEqual([
    expect.stringMatching(/^--mx-idl: .*did you mean --max-idle\?/),
    expect.stringMatching(/^--: matches nothing/),
  ]);
});

test("explain names the flag", async () => {
  const config = await load(z.object({ name: z.string() }), "-n a");
  expect(explain(config.name).origin).toEqual({ source: "argv", name: "-n" });
});
