import { readdirSync, readFileSync, statSync } from "node:fs";
import { env, fileStore } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { project } from "./project.ts";
import { terminal } from "./terminal.ts";
import { tool } from "./tool.ts";

const keptText = (err) => readFileSync(/Your text is in (.*)/.exec(err)[1], "utf8");

test("edit saves the text as typed, records it without secrets, and leaves no copy", async () => {
  const { edit, read, path, json } = tool({ width: 5 });
  const text = '{ "width": 6,\n  "token": "hunter2-long" }';
  expect(await edit(text, { line: "edit -m Wider" })).toEqual({
    code: 0,
    out: "✓ Saved\n",
    err: "",
  });
  expect([read("seen.txt"), read("saved.json")]).toEqual(['{"width":5}', text]);
  expect(statSync(path("seen.txt")).mode & 0o777).toBe(0o600);
  expect(readdirSync(path()).join()).not.toContain("config-edit");
  expect(read("saved.json.history")).not.toContain("hunter2");
  expect(await json("history")).toMatchObject([
    { reason: "Wider", changes: [{ path: "width", before: 5, after: 6 }, { path: "token" }] },
  ]);
});

test("with no terminal and no editor chosen, edit refuses at once", async () => {
  const { run, path } = tool({ width: 5 });
  vi.stubEnv("VISUAL", "");
  vi.stubEnv("EDITOR", "");
  const { code, err } = await run("edit");
  expect([code, err]).toEqual([1, expect.stringContaining("There is no terminal")]);
  expect(readdirSync(path()).join()).not.toContain("config-edit");
});

test.each(["list", "set width 6"])("on a syntax error, %s points to edit", async (line) => {
  const { err } = await tool('{ "width": 5 "theme": "dark" }').run(line);
  expect(err).toContain("check for a missing comma");
  expect(err).toContain("To mend it, run: mytool config edit");
});

test("an undo that would bring a bad value back says that nothing was undone", async () => {
  const { run, saved } = tool({ width: 500 });
  await run("set width 5");
  const { code, err } = await run("undo");
  expect([code, saved()]).toEqual([1, { width: 5 }]);
  expect(err).toMatch(/^Nothing was undone.*expected <= 100/s);
});

test("edit makes a store that is not there yet", async () => {
  const { edit, read } = tool(undefined, (path) => ({ sources: [fileStore(path("new/s.yaml"))] }));
  expect((await edit("width: 6 # mine\n")).code).toBe(0);
  expect(read("new/s.yaml")).toBe("width: 6 # mine\n");
});

test.each([
  ['{\n"token": "hunter2",\n"width": 500 }', /config-edit-\w+\/saved.json:3:10/],
  ['{\n"token": "hunter2" "width": 5 }', /config-edit-\w+\/saved.json:2/],
  ['{ "range": { "lo": 20 } }', /lo must be below hi/],
  ['{ "width": 13 }', /unlucky/],
  ["[]", /expected keys and values/],
])("invalid text is not saved, and not lost: %j", async (text, problem) => {
  const check = ({ width }) => (width === 13 ? "unlucky" : undefined);
  const { edit, saved } = tool({ width: 5 }, () => ({ check }));
  const { code, err } = await edit(text);
  expect([code, saved(), keptText(err)]).toEqual([1, { width: 5 }, text]);
  expect(err).toMatch(problem);
  expect(err).not.toContain("hunter2");
});

test("a rule that was broken before must be mended by an edit too", async () => {
  const check = ({ width }) => (width > 12 ? "too wide" : undefined);
  const { edit, saved } = tool({ width: 13 }, () => ({ check }));
  expect((await edit({ width: 14 })).code).toBe(1);
  expect(saved()).toEqual({ width: 13 });
});

test("an invalid value is not saved though a variable hides it", async () => {
  const { edit, saved } = tool({}, (path) => ({
    sources: [fileStore(path("saved.json")), env({ prefix: "MYTOOL" })],
  }));
  vi.stubEnv("MYTOOL_WIDTH", "9");
  expect((await edit({ width: 500 })).code).toBe(1);
  expect(saved()).toEqual({});
});

test("a fault of another source does not stop an edit", async () => {
  const { edit, saved } = tool({ theme: "blue" }, (path) => ({
    sources: [fileStore(path("saved.json")), env({ prefix: "MYTOOL" })],
  }));
  vi.stubEnv("MYTOOL_WIDTH", "500");
  expect((await edit({ theme: "dark" })).code).toBe(0);
  expect(saved()).toEqual({ theme: "dark" });
});

test("path and edit work on a file with a syntax error", async () => {
  const { edit, run, read, saved } = tool('{ "width": ');
  expect((await run("path")).code).toBe(0);
  expect((await run("set width 5")).code).toBe(1);
  expect((await edit({ width: 5 })).code).toBe(0);
  expect([read("seen.txt"), saved()]).toEqual(['{ "width": ', { width: 5 }]);
});

test("a write in the meantime is kept, and so is the user's text", async () => {
  const { edit, saved } = tool({ width: 5 });
  const { code, err } = await edit({ width: 6 }, { meanwhile: `echo '{"width":7}' > saved.json` });
  expect([code, saved(), keptText(err)]).toEqual([1, { width: 7 }, '{"width":6}']);
});

test("an editor that fails saves nothing", async () => {
  const { edit, saved } = tool({ width: 5 });
  const { code, out } = await edit({ width: 6 }, { meanwhile: "false", line: "edit --json" });
  expect([code, JSON.parse(out).error.code, saved()]).toEqual([1, "editor", { width: 5 }]);
});

/** A program that does not use commander itself. Its editor adds a line that it asks for. */
function inTerminal(line) {
  const box = project({
    "saved.yaml": "# Mine\n",
    "editor.sh":
      'printf "Type: "; read line; sed "/width/d" "$1" > kept; { cat kept; echo "$line"; } > "$1"',
    "main.mjs": `import { configCommand } from "valiconf/command";
      import { fileStore } from "valiconf/node";
      import * as v from "valibot";
      const schema = v.object({ width: v.optional(v.number()), token: v.optional(v.string()) });
      const settings = { schema, secrets: ["token"], sources: [fileStore("saved.yaml")] };
      await configCommand(settings).name("mytool config").parseAsync(process.argv.slice(2), { from: "user" });`,
  });
  const variables = { VISUAL: "", EDITOR: "sh editor.sh", TMPDIR: box.path() };
  return { ...box, ...terminal(box.path(), ["main.mjs", ...line.split(" ")], variables) };
}

test("on a terminal, edit offers to edit again", async () => {
  const { answer, exits, read, screen } = inTerminal("edit");
  await answer("Type:", "width: wide\r");
  await answer("Edit again?", "\r");
  await answer("Type:", "width: [\r");
  await answer("Edit again?", "y\r");
  await answer("Type:", "width: 5\r");
  await exits(0);
  expect(screen()).toContain("saved.yaml:2:8");
  expect(read("saved.yaml")).toBe("# Mine\nwidth: 5\n");
});

test.each(["n\r", "\u0003"])("giving up with %j says where the text is", async (keys) => {
  const { answer, exits, read, screen } = inTerminal("edit");
  await answer("Type:", "width: wide\r");
  await answer("Edit again?", keys);
  await exits(1);
  expect([read("saved.yaml"), keptText(screen())]).toEqual(["# Mine\n", "# Mine\nwidth: wide\n"]);
});

test("Ctrl-C in the editor leaves no copy behind", async () => {
  const { answer, exits, path } = inTerminal("edit");
  await answer("Type:", "\u0003");
  await exits(1);
  expect(readdirSync(path()).join()).not.toContain("config-edit");
});

test.each([
  ["hunter2x\u007F\r", 0, "# Mine\ntoken: hunter2\n"],
  ["hunter2\u0003", 2, "# Mine\n"],
])("the hidden prompt shows nothing of %j", async (keys, code, saved) => {
  const { answer, exits, read, screen } = inTerminal("set token");
  await answer("token (hidden):", keys);
  await exits(code);
  expect(read("saved.yaml").replace("\n\n", "\n")).toBe(saved);
  expect(screen()).not.toContain("hunter2");
});
