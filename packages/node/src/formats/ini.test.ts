import { ConfigLoadError, file } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

async function read(text, schema = z.looseObject({})) {
  const box = sandbox({ "c.ini": text });
  const config = await box.load(schema, { sources: [file(box.path("c.ini"))] });
  return { value: config.get(), warnings: box.warnings() };
}

test.each([
  ['"hello world" ; note', "hello world"],
  ['"a" ; not "b"', "a"],
  ["'a;b' # note", "a;b"],
  ["'it's'", "it's"],
  ["'1.10'", "1.10"],
  [`'{"b":1}'`, '{"b":1}'],
  ['"a\\tb \\"c\\""', 'a\tb "c"'],
  ['"C:\\Users\\me"', "C:\\Users\\me"],
  ['"C:\\Users\\" ; note', "C:\\Users\\"],
  ['"C:\\\\new"', "C:\\new"],
  ["C:\\new", "C:\\new"],
  ["\\\\nas\\share", "\\\\nas\\share"],
  ['"run me" "now"', '"run me" "now"'],
  ["a\\;b\\#c", "a;b#c"],
  ["x ;note", "x"],
  ["; note", ""],
])("a = %s gives %s", async (written, a) => {
  expect(await read(`a = ${written}`)).toEqual({ value: { a }, warnings: [] });
});

test.each([
  ["hunter#2", "cuts this value"],
  ["hunter=db;Database=app", "cuts this value"],
  ["#ff0000", "cuts this value"],
  ["hunter\\\\2", "read as an escape"],
  ['"hunter', "never closed"],
])("a = %s is refused, in words that do not quote it", async (written, reason) => {
  const { message } = await failure(read(`a = ${written}`));
  expect(message).toMatch(new RegExp(`c.ini:1:5: .*${reason}`));
  expect(message).not.toContain("hunter");
});

test.each(["c.ini", ".crc"])("a comment may follow a section's name in %s", async (name) => {
  const box = sandbox({ [name]: "[db] ; pool=[5]\nhost=a" });
  const config = await box.load(z.looseObject({}), { sources: [file(box.path(name))] });
  expect(config.get()).toEqual({ db: { host: "a" } });
});

test.each(["a=1\na.b=2", "a.b=1\na=2", "a=1\na[]=2", "a[]=1\na=2", "a[]=1\na.b=2", "a.b=1\na[]=2"])(
  "%j sets a key twice",
  async (text) => {
    expect((await failure(read(text))).message).toContain("a is set twice, on line 1 and line 2");
  },
);

test("a bad escape in a quoted key has its line, and is not quoted", async () => {
  const error = await failure(read('a["hunter\\2"]=1'));
  expect(error).toBeInstanceOf(ConfigLoadError);
  expect(error.message).toMatch(/c\.ini:1:1: a quoted key has an invalid escape$/);
});
