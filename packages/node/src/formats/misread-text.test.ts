import { file, fileStore, values } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const schema = z.object({ a: z.string().default(""), n: z.number().default(0) });

describe.each([
  ["c.json", '{"a":VALUE}'],
  ["c.json5", "{a:VALUE}"],
  ["c.yaml", "a: VALUE"],
  ["c.toml", "a=VALUE"],
  ["c.ini", "a=VALUE"],
])("in %s", (name, template) => {
  function load(written, sourcesOf = (path) => [file(path)]) {
    const box = sandbox({ [name]: template.replace("VALUE", () => written) }, { PART: "x" });
    return box.load(schema, { sources: sourcesOf(box.path(name)) });
  }

  test.each(['"C:\\new"', '"C:\\\\dir\\temp"', '".\\bin"', '"\\\\nas\\files"', '"C:\\new${PART}"'])(
    "%s is refused",
    async (written) => {
      expect((await failure(load(written))).message).toMatch(/:1:\d: .*each backslash twice/);
    },
  );

  test.each(["C:\\new", "one\ntwo", '"Done".\nNext', ".\n"])("%j is read", async (text) => {
    expect((await load(JSON.stringify(text))).a.get()).toBe(text);
  });

  test("a line break can still follow a letter and a colon", async () => {
    expect((await load('"Q:\\u000Awhy"')).a.get()).toBe("Q:\nwhy");
  });

  test("a value that a higher source replaces is no fault", async () => {
    const config = await load('"C:\\new"', (path) => [file(path), values({ a: "mine" })]);
    expect(config.a.get()).toBe("mine");
  });

  test.skipIf(name === "c.ini")("a store reads it as its format says, and saves", async () => {
    const config = await load('"C:\\new"', (path) => [fileStore(path)]);
    config.n.set(1);
    expect(config.get()).toEqual({ a: "C:\new", n: 1 });
  });
});

test.each([
  ["c.yaml", 'x: &x "C:\\new"\na: *x'],
  ["c.toml", 'a = """C:\\new"""'],
  ["c.json5", "{ a: 'C:\\new' }"],
  ["c.json", '{ "extends": ".\\base.json" }'],
])("%s refuses %j", async (name, text) => {
  const box = sandbox({ [name]: text });
  const error = await failure(box.load(schema, { sources: [file(box.path(name))] }));
  expect(error.message).toContain("each backslash twice");
});

test.each([
  ["c.yaml", 'db.dirs: ["C:\\new"]'],
  ["c.json", '{ "db": { "dirs": ["a", "C:\\new"] } }'],
  ["c.ini", "[db]\ndirs[] = a;b"],
])("%s refuses an item of a list: %j", async (name, text) => {
  const box = sandbox({ [name]: text });
  const nested = z.object({ db: z.object({ dirs: z.array(z.string()) }) });
  const error = await failure(box.load(nested, { sources: [file(box.path(name))] }));
  expect(error.message).toMatch(/each backslash twice|cuts this value/);
});

test("a value under a key that the schema lacks is no fault", async () => {
  const box = sandbox({ "c.ini": "a=x\ncolour=#ff0000\n[other]\nkey=ab;cd" });
  const config = await box.load(schema, { sources: [file(box.path("c.ini"))] });
  expect(config.get()).toEqual({ a: "x", n: 0 });
});
