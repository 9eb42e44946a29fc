// For a longer search: RENAMES_RUNS=3000 npx vitest run migrate-property
import { writeFileSync } from "node:fs";
import { dotenv, file } from "@valiconf/node";
import { dataText, withData } from "@valiconf/node/editing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  aged,
  CASCADE,
  cases,
  dataOf,
  dotenvOf,
  optionOf,
  renamesOf,
  schemaOf,
} from "../../node/test/renamed-cases.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { described } from "../../node/test/schema-libraries.ts";
import { planMigration } from "../src/migrate/plan.ts";
import { projectOf } from "../src/project/project.ts";

const numRuns = Number(process.env.RENAMES_RUNS ?? 100);

test("after migrate, each file means what it meant, alone and with the others", {
  timeout: 600_000,
}, async () => {
  const box = sandbox();
  let changed = 0;
  const holds = async ({ tree, moves, layers, stored }, format) => {
    const renames = renamesOf(moves);
    const pathOf = ({ path, age }) => aged(path, renames, age);
    // A file may have one setting under two names.
    const withTwins = (settings) => [...settings, ...stored.map((each) => ({ ...each, age: 0 }))];
    for (const [index, name] of CASCADE.entries())
      box.write(name, dotenvOf(withTwins(layers[index]?.settings ?? []).slice(0, 4), pathOf));
    const data = dataOf(withTwins(layers[0]?.settings ?? stored), pathOf);
    const path = box.write(`app.${format}`, withData(dataText("", format), [[[], data]]).text);

    const schema = schemaOf(tree, described[0].s);
    const renamed = optionOf(renames);
    const cascade = dotenv(box.path(".env"), { prefix: "APP", cascade: true });
    const alone = CASCADE.map((name) => dotenv(box.path(name), { prefix: "APP" }));
    const meanings = async () => {
      const options = { renamed, unknownKeys: "error" };
      const load = (source) => box.load(schema, { ...options, sources: [source] });
      const configs = await Promise.all([file(path), cascade, ...alone].map(load));
      return configs.map((config) => config.get());
    };

    const before = await meanings();
    const settings = { schema, renamed, sources: [file(path), cascade], cwd: box.path() };
    const plan = await planMigration(projectOf(settings, {}));
    for (const { seen, bytes } of plan.changes.values()) writeFileSync(seen.file, bytes);
    changed += plan.changes.size;
    expect(await meanings()).toEqual(before);
    expect([...plan.byHand]).toEqual([]);
  };
  const formats = fc.constantFrom("yaml", "json", "toml");
  await fc.assert(fc.asyncProperty(cases, formats, holds), { seed: 32, numRuns });
  expect(changed).toBeGreaterThan(numRuns / 2);
});
