import { fileStore, update } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../test/sandbox.ts";

const users = z.array(z.object({ name: z.string(), role: z.string() }));
const root = { name: "root", role: "user", legacyId: 7 };

async function start() {
  const box = sandbox({ "s.json": JSON.stringify({ users: [root] }) });
  const sources = [fileStore(box.path("s.json"))];
  const config = await box.load({ users }, { sources, unknownKeys: "ignore" });
  return { config, saved: () => JSON.parse(box.read("s.json")).users };
}

test("an item that replaces another gets none of its unknown keys", async () => {
  const { config, saved } = await start();
  const guest = { name: "guest", role: "user" };
  update(config.users, (list) => [...list.filter(({ name }) => name !== "root"), guest]);
  expect(saved()).toEqual([guest]);
});

test("an item that is handed back keeps them", async () => {
  const { config, saved } = await start();
  update(config.users, (list) => [{ ...list[0], name: "twin" }, ...list]);
  expect(saved()).toEqual([{ name: "twin", role: "user" }, root]);
});

test.each([
  (user) => ({ ...user, name: "ada" }),
  (user) => Object.assign(structuredClone(user), { name: "ada" }),
])("what may be a changed copy is refused: %s", async (change) => {
  const { config, saved } = await start();
  expect(() => update(config.users, (list) => list.map(change))).toThrow("second argument");
  expect(saved()).toEqual([root]);
});
