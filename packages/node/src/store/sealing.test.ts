import { randomBytes } from "node:crypto";
import { fileStore, update } from "@valiconf/node";
import { expect, test } from "vitest";
import { z } from "zod";
import { sandbox } from "../../test/sandbox.ts";

const secretKey = randomBytes(32).toString("base64");
const user = z.object({ name: z.string(), password: z.string() });
const schema = z.object({ password: z.string(), users: z.array(user).optional() });

function file(name, text) {
  const box = sandbox({ [name]: text });
  return {
    start: () => box.load(schema, { sources: [fileStore(box.path(name), { secretKey })] }),
    text: () => box.read(name).replace(/"?sealed:v1:[\w-]+"?/g, "SEALED"),
  };
}

test.each([
  ["a.yaml", "# Mine\npassword: 007 # why\n", "# Mine\npassword: SEALED # why\n"],
  ["a.toml", '# Mine\npassword = "007" # why\n', "# Mine\npassword = SEALED # why\n"],
  ["a.jsonc", '{ "password": "007" /* why */ }', '{ "password": SEALED /* why */ }'],
])("%s is sealed in place", async (name, before, after) => {
  const { start, text } = file(name, before);
  await start();
  expect(text()).toBe(after);
  expect((await start()).password.get()).toBe("007");
});

test.each(["a.yaml", "a.json", "a.toml"])("a list in %s takes any order", async (name) => {
  const { start } = file(
    name,
    name === "a.json" ? '{ "password": "x" }' : `password${name === "a.toml" ? " =" : ":"} "x"\n`,
  );
  const config = await start();
  for (const order of ["abc", "cab", "bdc", "cb", "ebac", "cbae", "a"]) {
    const users = [...order].map((letter) => ({ name: letter, password: `of ${letter}` }));
    config.users.set(users);
    expect((await start()).users.get()).toEqual(users);
  }
});

test("comments follow the items of a list whose secrets are sealed anew", async () => {
  const item = (name, password) => `  - name: ${name} # is ${name}\n    password: ${password}\n`;
  const { start, text } = file("a.yaml", `password: x\nusers:\n${item("a", "p")}${item("b", "q")}`);
  update((await start()).users, (users) => users.toReversed());
  expect(text()).toBe(`password: SEALED\nusers:\n${item("b", "SEALED")}${item("a", "SEALED")}`);
  expect((await start()).users[0].get()).toEqual({ name: "b", password: "q" });
});
