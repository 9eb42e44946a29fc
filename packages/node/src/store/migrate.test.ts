import { readdirSync, readFileSync } from "node:fs";
import { fileStore, loadConfigSync, ValidationError, values } from "@valiconf/node";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const schema = z.object({
  theme: z.enum(["light", "dark"]).default("light"),
  size: z.number().default(1),
});
const OLD = '{\n  // mine\n  "size": 2,\n  "dark": true\n}\n';
const rename = ({ dark, ...rest }) => ({ ...rest, theme: dark ? "dark" : "light" });

function setUp(text) {
  const box = sandbox(text === undefined ? {} : { "s.json": text });
  const open = (migrations) =>
    box.load(schema, { sources: [fileStore(box.path("s.json"), { migrations })] });
  return { ...box, open, files: () => readdirSync(box.path()).sort() };
}

test("migrations run in order and once, and leave a backup", async () => {
  const { open, read, files } = setUp(OLD);
  const migrations = {
    10: vi.fn((data) => void (data.size *= 10)),
    2: vi.fn((data) => ({ ...rename(data), size: data.size + 1 })),
  };
  expect((await open(migrations)).get()).toEqual({ theme: "dark", size: 30 });
  (await open(migrations)).size.set(31);
  expect([migrations[2].mock.calls.length, migrations[10].mock.calls.length]).toEqual([1, 1]);
  expect(files()).toEqual(["s.json", "s.json.v0.bak"]);
  expect(read("s.json.v0.bak")).toBe(OLD);
  expect(read("s.json")).toContain("// mine");
  expect((await open({ ...migrations, 11: (data) => ({ ...data, size: 0 }) })).size.get()).toBe(0);
  expect(files()).toContain("s.json.v10.bak");
});

test("the config that migrated can write at once, also when loaded synchronously", () => {
  const { path, read, files } = setUp(OLD);
  loadConfigSync(schema, {
    sources: [fileStore(path("s.json"), { migrations: { 1: rename } })],
  }).size.set(5);
  expect(read("s.json")).toContain('"size": 5');
  expect(files()).toEqual(["s.json", "s.json.v0.bak"]);
});

test.each([
  ["{}", 7],
  ['{ "__internal__": {} }', 7],
  ["// nothing yet\n", 7],
  ["\n", 1],
])("a file that holds %j is migrated unless it is blank", async (text, size) => {
  const config = await setUp(text).open({ 1: (data) => ({ size: 7, ...data }) });
  expect(config.size.get()).toBe(size);
});

test.each([
  ["throws", () => JSON.parse("{"), "migration_failed"],
  ["is asynchronous", async (data) => data, "migration_failed"],
  ["gives what cannot be stored", () => ({ size: Number.NaN }), "migration_failed"],
  ["gives what the schema refuses", () => ({ theme: "pink" }), "validation"],
])("a migration that %s leaves the file as it was", async (_, second, code) => {
  const { open, read, files } = setUp(OLD);
  expect((await failure(open({ 1: rename, 2: second }))).code).toBe(code);
  expect([read("s.json"), files()]).toEqual([OLD, ["s.json"]]);
});

test.each([
  ['{ "format": 2 }', /needs a newer release/],
  ['{ "format": 1, "version": "x" }', /should be/],
])("the marker %s is refused", async (marker, message) => {
  await expect(setUp(`{ "$valiconf": ${marker} }`).open()).rejects.toThrow(message);
});

test("versions must be whole numbers", () => {
  expect(() => fileStore("s.json", { migrations: { "1.2.0": rename } })).toThrow(/whole number/);
});

test("a file as conf writes it opens as it is, and keeps conf's own key", async () => {
  const text =
    '{\n\t"size": 2,\n\t"__internal__": {\n\t\t"migrations": {\n\t\t\t"version": "1.0.0"\n\t\t}\n\t}\n}';
  const { open, read, warnings } = setUp(text);
  const config = await open();
  config.size.set(3);
  expect([read("s.json"), warnings()]).toEqual([text.replace("2", "3"), []]);
  expect(() => config.theme.set("pink")).toThrow(ValidationError);
});

test.each([
  ['{ "__internal__": { "migrations": { "version": "1.2.0" } } }', "1.2.0"],
  ["{}", undefined],
])("each migration of %s is told how far conf had come", (text, confVersion) => {
  const told = [];
  const note = (_data, file) => void told.push(file);
  const store = fileStore(sandbox({ "s.json": text }).path("s.json"), {
    migrations: { 1: note, 2: note },
  });
  loadConfigSync(z.object({}), { sources: [store] });
  expect(told).toEqual([{ confVersion }, { confVersion }]);
});

// Users have files like this one. It must open, whole, in every later release.
test("stored format 1", async () => {
  const box = sandbox({
    "s.json": readFileSync(new URL("../../test/fixtures/store-format-1.json", import.meta.url)),
  });
  const using = z.object({
    theme: z.string(),
    since: z.date(),
    quota: z.bigint(),
    hosts: z.array(z.string()),
    limits: z.record(z.string(), z.number()),
  });
  const store = fileStore(box.path("s.json"), { migrations: { 2: () => ({}) } });
  const config = await box.load(using, {
    sources: [values({ limits: { old: 1, kept: 2 } }), store],
  });
  expect(config.get()).toEqual({
    theme: "dark",
    since: new Date("2030-01-02T03:04:05Z"),
    quota: 9007199254740993n,
    hosts: ["a", "b"],
    limits: { kept: 2, "a.example": 1 },
  });
});
