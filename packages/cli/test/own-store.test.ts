import { expect, test } from "vitest";
import { project } from "./project.ts";

/** A user's own store. It must be awaited, and its table is a file only so that it outlives a run. */
const settings = (options) => `
  import { readFile, writeFile } from "node:fs/promises";
  import { directory, storeSource } from "valiconf/node";
  import * as v from "valibot";
  const read = async () => ({ document: undefined, ...JSON.parse(await readFile("table.txt", "utf8")) });
  const table = {
    name: "table",
    async: true,
    read,
    async commit(document, base, text) {
      const { revision, records } = await read();
      if (revision !== base) return undefined;
      if (text) records.push({ id: base + 1, text });
      const row = { document, revision: base + 1, records };
      await writeFile("table.txt", JSON.stringify(row));
      return row;
    },
    records: async (limit) => (await read()).records.slice(-limit),
  };
  export default {
    schema: v.object({ port: v.optional(v.number(), 80), host: v.optional(v.string(), "local") }),
    renamed: { oldPort: "port" },
    sources: [directory("config"), storeSource(table, ${options})],
  };`;

function app(document, options = "{ history: 10 }") {
  const box = project({
    "config/staging.json": '{ "host": "staging", "port": 1 }',
    "config/production.json": '{ "host": "live", "port": 2 }',
    "table.txt": JSON.stringify({ document, revision: 0, records: [] }),
    "valiconf.config.mjs": settings(options),
  });
  return {
    ...box,
    stored: () => JSON.parse(box.read("table.txt")).document,
    edit(text, meanwhile = "true") {
      box.write("new.txt", text);
      box.write("editor.sh", `cp "$1" seen.txt && ${meanwhile} && cat new.txt > "$1"`);
      return box.valiconf("edit -m Edited", { VISUAL: "sh editor.sh", TMPDIR: box.path() });
    },
  };
}

test("a user's own store is read, checked and compared", async () => {
  const { valiconf, json } = app({ port: 5 });
  expect((await valiconf("get port")).out).toBe("5\n");
  expect((await valiconf("list")).out).toMatch(/^port = 5 +table$/m);
  expect(await json("explain port -e staging")).toMatchObject({
    origin: { source: "table" },
    overridden: expect.arrayContaining([expect.objectContaining({ value: 1 })]),
  });
  expect((await json("diff staging production")).differences).toEqual([
    { path: "host", from: "staging", to: "live" },
  ]);
  expect(await json("check --all-envs")).toMatchObject({ ok: true, environments: [{}, {}] });
});

test("it is changed, and goes back one change or several", async () => {
  const { valiconf, json, stored, edit } = app(undefined);
  await valiconf("set port 5 host a -m First");
  await valiconf("unset host");
  expect(await edit('{ "port": 6, "host": "b" }')).toEqual({ code: 0, out: "✓ Saved\n", err: "" });
  await valiconf("set port 7");
  expect((await valiconf("undo")).out).toBe("✓ Undid change 4\n    port  7 → 6\n");
  expect(stored()).toEqual({ port: 6, host: "b" });

  expect(await json("undo --to 1")).toMatchObject({ ok: true });
  expect(stored()).toEqual({ port: 5, host: "a" });
  expect(await json("history")).toMatchObject([
    { id: 6, revertsTo: 1 },
    { id: 5, undoes: 4 },
    { id: 4 },
    { id: 3, reason: "Edited" },
    { id: 2, changes: [{ path: "host", before: "a" }] },
    { id: 1, reason: "First" },
  ]);
});

test("its old keys are migrated", async () => {
  const { json, stored } = app({ oldPort: 5, host: "a" });
  expect(await json("migrate")).toMatchObject({ changes: [{ name: "table" }], byHand: [] });
  expect(stored()).toEqual({ oldPort: 5, host: "a" });
  await json("migrate --write");
  expect(stored()).toEqual({ port: 5, host: "a" });
});

test.each(["{}", "{ skipInvalid: true }"])("with %s, a bad value is mended", async (options) => {
  const { valiconf, read, stored, edit } = app({ port: "x", host: 1 }, options);
  expect((await valiconf("check --strict")).code).toBe(1);
  await valiconf("set host a");
  expect((await edit('{ "port": true, "host": "a" }')).code).toBe(1);
  expect(JSON.parse(read("seen.txt"))).toEqual({ port: "x", host: "a" });
  await edit('{ "port": 6, "host": "a" }');
  expect(stored()).toEqual({ port: 6, host: "a" });
});

test("edit saves nothing over another writer's change", async () => {
  const { write, stored, edit } = app({ port: 5 });
  write("other.txt", JSON.stringify({ document: { port: 9 }, revision: 1, records: [] }));
  const { code, err } = await edit('{ "port": 6 }', "cp other.txt table.txt");
  expect([code, stored()]).toEqual([1, { port: 9 }]);
  expect(err).toContain("changed while you were editing");
});

test("edit saves nothing over what a newer program has migrated", async () => {
  const newer = { port: 5, $valiconf: { format: 1, version: 2 } };
  const { stored, edit } = app(newer, "{ migrations: { 1: (data) => data } }");
  const { code, err } = await edit('{ "port": 6 }');
  expect([code, stored()]).toEqual([1, newer]);
  expect(err).toContain("knows only 1, so it was not changed");
});
