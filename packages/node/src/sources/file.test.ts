import { pathToFileURL } from "node:url";
import { ConfigLoadError, ConfigNotFoundError, explain, file } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";
import { libraries } from "../../test/schema-libraries.ts";

const open = z.looseObject({});
const load = (box, name, options = {}, schema = open) =>
  box.load(schema, { sources: [file(box.path(name), options)] });

test("takes ~ and file URLs, and ignores $schema", async () => {
  const box = sandbox({ "home/a.json": { $schema: "s.json", a: 1 }, "b.json": { b: 2 } });
  const sources = [file("~/a.json"), file(pathToFileURL(box.path("b.json")))];
  expect((await box.load(open, { sources })).get()).toEqual({ a: 1, b: 2 });
});

test("optional forgives a missing file, but not a broken one", async () => {
  const box = sandbox({ "broken.json": "{" });
  const error = await failure(load(box, "a.json"));
  expect(error).toBeInstanceOf(ConfigNotFoundError);
  expect(error.searchPaths).toEqual([box.path("a.json")]);
  expect((await load(box, "a.json", { optional: true })).get()).toEqual({});
  const broken = await failure(load(box, "broken.json", { optional: true }));
  expect(broken).toBeInstanceOf(ConfigLoadError);
});

describe.each(libraries)("$name", ({ s, schemaOf }) => {
  test("a variable's value takes the schema's type", async () => {
    const text = "port: ${P}\ncode: ${P}\nports: [1, '${P}']\ndebug: ${D:-off}\n";
    const schema = schemaOf({
      port: s.number(),
      code: s.string(),
      ports: s.array(s.number()),
      debug: s.boolean(),
    });
    const config = await load(sandbox({ "a.yaml": text }, { P: "80" }), "a.yaml", {}, schema);
    expect(config.get()).toEqual({ port: 80, code: "80", ports: [1, 80], debug: false });
  });

  test("a date is read from JSON's text", async () => {
    const box = sandbox({ "a.json": { since: "2024-01-02", label: "2024-01-02" } });
    const config = await load(box, "a.json", {}, schemaOf({ since: s.date(), label: s.string() }));
    expect(config.get()).toEqual({ since: new Date("2024-01-02"), label: "2024-01-02" });
  });

  test("a list at the top level is an error", async () => {
    const schema = schemaOf({ a: s.optional(s.number()) });
    const error = await failure(load(sandbox({ "a.json": [1] }), "a.json", {}, schema));
    expect(error.message).toMatch(/a\.json.*found a list/);
  });
});

describe("variables", () => {
  test.each([
    ["${A}-${A}", "x-x"],
    ["${EMPTY:-f}", "f"],
    ["${UNSET_HERE:-${A}}", "x"],
    ["${UNSET_HERE:-}", ""],
    ["$${A} $A", "${A} $A"],
    ["${NESTED}", '${A}", "b": "'],
  ])("%s gives %j", async (text, a) => {
    const box = sandbox({ "a.json": { a: text } }, { A: "x", EMPTY: "", NESTED: '${A}", "b": "' });
    expect((await load(box, "a.json")).get()).toEqual({ a });
  });

  test("one error names every unset variable with its line", async () => {
    const box = sandbox({ "a.yaml": "a: ${UNSET_A}\nb: ${UNSET_B}\n" });
    const { message } = await failure(load(box, "a.yaml"));
    expect(message).toMatch(/a\.yaml:1:4.*UNSET_A.*\n.*a\.yaml:2:4.*UNSET_B/);
  });

  test("stay as they are when turned off, and in scripts", async () => {
    const box = sandbox({ "a.json": { a: "${A}" }, "a.cjs": "exports.a = '${A}'" }, { A: "x" });
    expect((await load(box, "a.json", { expand: false })).get()).toEqual({ a: "${A}" });
    expect((await load(box, "a.cjs")).get()).toEqual({ a: "${A}" });
  });
});

describe("extends", () => {
  test("reads bases from the file's own folder, each once, with their own origins", async () => {
    const box = sandbox({
      "app.json": { extends: ["bases/left.yaml", "./bases/right.json"], own: 1 },
      "bases/left.yaml": "extends: root.toml\nvalue: left\nside: left\n",
      "bases/right.json": { extends: "root.toml", side: "right" },
      "bases/root.toml": 'value = "root"\nown = 0\n',
    });
    const config = await load(box, "app.json");
    expect(config.get()).toEqual({ own: 1, value: "left", side: "right" });
    const place = { file: box.path("bases/left.yaml"), line: 2 };
    expect(explain(config.value).origin).toMatchObject(place);
  });

  test.each([
    ["b.json", /cycle: .*a\.json → .*b\.json → .*a\.json/],
    ["a.json", /cycle: .*a\.json → .*a\.json/],
    ["absent.json", /absent\.json/],
    ["npm:preset", /local files/],
    [7, /local files/],
  ])("refuses %j", async (base, reason) => {
    const box = sandbox({ "a.json": { extends: base }, "b.json": { extends: "a.json" } });
    expect((await failure(load(box, "a.json"))).message).toMatch(reason);
  });

  test("can be an ordinary key", async () => {
    const box = sandbox({ "a.json": { extends: "b" } });
    expect((await load(box, "a.json", { extends: false })).get()).toEqual({ extends: "b" });
  });
});
