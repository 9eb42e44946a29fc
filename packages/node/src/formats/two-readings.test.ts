import { dotenv, file } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

async function read(name, text, a) {
  const box = sandbox({ [name]: text });
  const source = name === ".env" ? dotenv : file;
  const config = await box.load(z.object({ a }), { sources: [source(box.path(name))] });
  return [config.a.get(), ...box.warnings()];
}

const FORMATS = [
  ["c.yaml", "a: "],
  ["c.ini", "a="],
  [".env", "A="],
];

test.each(FORMATS)("%s refuses a number that may be octal", async (name, key) => {
  await expect(read(name, `${key}0644`, z.number())).rejects.toThrow(/:1:\d.*leading zero/);
  expect(await read(name, `${key}0644`, z.string())).toEqual(["0644"]);
  expect(await read(name, `${key}07`, z.number())).toEqual([7]);
  expect(await read(name, `${key}080`, z.number())).toEqual([80]);
});

test(".env takes a Windows path in single quotes, and line breaks in double ones", async () => {
  expect(await read(".env", "A='C:\\new'", z.string())).toEqual(["C:\\new"]);
  expect(await read(".env", 'A="C:\\temp"', z.string())).toEqual(["C:\\temp"]);
  expect(await read(".env", 'A="one\\ntwo"', z.string())).toEqual(["one\ntwo"]);
  expect(await read(".env", 'A="one\ntwo"', z.string())).toEqual(["one\ntwo"]);
});
