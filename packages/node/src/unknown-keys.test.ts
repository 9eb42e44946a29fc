import { env, file } from "@valiconf/node";
import { describe, expect, test } from "vitest";
import { failure, sandbox } from "../test/sandbox.ts";
import { libraries } from "../test/schema-libraries.ts";

// Yup keeps undeclared keys and does not say which they are.
describe.each(libraries.filter(({ name }) => name !== "Yup"))("$name", ({ s, schemaOf }) => {
  const schema = schemaOf({ db: s.object({ port: s.number() }), tags: s.record(s.number()) });
  const start = (unknownKeys) => {
    const box = sandbox({ "a.yaml": "db:\n  port: 1\n  prot: 2\ntags: { any: 1 }\n" });
    const sources = [file(box.path("a.yaml")), env({ prefix: "APP", from: { APP_NOPE: "1" } })];
    return [box, box.load(schema, { sources, unknownKeys })];
  };

  test("warns by default, with the place and the nearest key", async () => {
    const [box, loading] = start(undefined);
    expect((await loading).db.port.get()).toBe(1);
    expect(box.warnings()).toEqual([
      expect.stringMatching(/a\.yaml:3:\d+: db\.prot: unknown key, did you mean "port"/),
      expect.stringContaining("APP_NOPE"),
    ]);
  });

  test('"error" lists keys and variables together', async () => {
    const { issues } = await failure(start("error")[1]);
    expect(issues).toMatchObject([
      { path: "db.prot", rule: "unknown_key", origin: { line: 3 } },
      { rule: "unknown_key", origin: { name: "APP_NOPE" } },
    ]);
  });

  test('"ignore" says nothing', async () => {
    const [box, loading] = start("ignore");
    await loading;
    expect(box.warnings()).toEqual([]);
  });

  test("an unknown key does not block a later write beside it", async () => {
    const config = await start(undefined)[1];
    config.db.port.set(5);
    expect(config.db.port.get()).toBe(5);
  });
});
