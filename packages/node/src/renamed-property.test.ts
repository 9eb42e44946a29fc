// For a longer search: RENAMES_RUNS=5000 npx vitest run renamed-property
import { at, dotenv, env, fileStore, reset, values } from "@valiconf/node";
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
  variableOf,
} from "../test/renamed-cases.ts";
import { sandbox } from "../test/sandbox.ts";
import { described } from "../test/schema-libraries.ts";

function sourceOf({ isText, settings }, pathOf) {
  if (!isText) return values(dataOf(settings, pathOf));
  const from = Object.fromEntries(
    settings.map((each) => [variableOf(pathOf(each)), String(each.value)]),
  );
  return env({ prefix: "APP", from });
}

const numRuns = Number(process.env.RENAMES_RUNS ?? 100);

test.each(described)(
  "$name: old names load, and save, as the new ones do",
  { timeout: 600_000 },
  async ({ s }) => {
    const box = sandbox();
    const holds = async ({ tree, moves, layers, stored }, usesDotenv) => {
      const renames = renamesOf(moves);
      const renamed = optionOf(renames);
      const statesWith = async (pathOf, options) => {
        const store = fileStore(box.write("s.json", dataOf(stored, pathOf)));
        for (const [index, name] of CASCADE.entries())
          box.write(name, dotenvOf(layers[index]?.settings ?? [], pathOf));
        const cascade = dotenv(box.path(".env"), { prefix: "APP", cascade: true });
        const sources = [
          ...(usesDotenv ? [cascade] : layers.map((layer) => sourceOf(layer, pathOf))),
          store,
        ];
        const load = () =>
          box.load(schemaOf(tree, s), { sources, unknownKeys: "error", ...options });
        const config = await load();
        const loaded = config.get();
        const [first] = stored;
        if (first) reset(at(config, first.path));
        return [loaded, config.get(), (await load()).get()];
      };
      const fromOld = await statesWith(({ path, age }) => aged(path, renames, age), { renamed });
      expect(fromOld).toEqual(await statesWith(({ path }) => path));
    };
    await fc.assert(fc.asyncProperty(cases, fc.boolean(), holds), { seed: 22, numRuns });
    expect(box.warnings().length).toBeGreaterThan(numRuns / 2);
  },
);
