import { readFileSync } from "node:fs";
import { fileStore } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

async function open(name, text, schema) {
  const box = sandbox({ [name]: text });
  const config = await box.load(schema, { sources: [fileStore(box.path(name))] });
  return { config, saved: () => JSON.parse(readFileSync(box.path(name), "utf8")) };
}

const step = (given) => ({ ...given, hostName: given.server ?? given.hostName });
const schema = z.object({ db: z.preprocess(step, z.object({ hostName: z.string() })) });

test("an old key that a step reads does not come back to undo a write", async () => {
  const { config, saved } = await open("c.json", '{"db":{"server":"old"}}', schema);
  config.db.set({ hostName: "new" });
  expect(saved().db).toEqual({ hostName: "new" });
});

test("an unknown key in a wrapper outlasts a write", async () => {
  const { config, saved } = await open("c.json", '{"db":{"hostName":"old","later":1}}', schema);
  config.db.set({ hostName: "new" });
  expect(saved().db).toEqual({ hostName: "new", later: 1 });
});

test("a store opens with a number that may be octal", async () => {
  const { config } = await open("c.yaml", "mode: 0644", z.object({ mode: z.number() }));
  expect(config.mode.get()).toBe(644);
});
