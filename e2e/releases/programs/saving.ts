// fileStore: what is saved, what is refused, and migrations.
import { readdirSync, readFileSync, statSync } from "node:fs";
import {
  batch,
  type ConfigNode,
  env,
  explain,
  type FileStoreOptions,
  fileStore,
  loadConfigSync,
  reset,
  type Source,
  values,
} from "valiconf/node";
import { z } from "zod";
import { explanationFields } from "../app/fields.ts";
import { savedData, writeFiles } from "../app/files.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  theme: z.enum(["light", "dark"]).default("light"),
  window: z.object({ width: z.number().default(800), height: z.number().default(600) }),
  limits: z.record(z.string(), z.number()).default({}),
  since: z.date().optional(),
  id: z.bigint().optional(),
  extra: z.unknown().optional(),
});

function load(...sources: Source[]): ConfigNode<z.output<typeof schema>, z.input<typeof schema>> {
  return loadConfigSync(schema, { sources });
}

await record("only explicit writes are saved", () => {
  const config = load(fileStore("a.json"));
  batch(config, () => {
    config.theme.set("dark");
    config.window.width.set(1280);
    config.since.set(new Date(0));
    config.id.set(2n ** 60n);
  });
  reset(config.theme);
  const restarted = load(fileStore("a.json"));
  return {
    text: readFileSync("a.json", "utf8"),
    mode: statSync("a.json").mode,
    files: readdirSync("."),
    value: restarted.get(),
    width: explanationFields(explain(restarted.window.width)),
  };
});

await record("comments and layout stay", () => {
  const files = {
    "a.yaml": "# Mine\ntheme: light # for daytime\n",
    "a.jsonc": '{\n\t// Mine\n\t"theme": "light"\n}\n',
  };
  writeFiles(files);
  return Object.keys(files).map((name) => {
    const config = load(fileStore(name));
    config.theme.set("dark");
    config.window.width.set(1280);
    return readFileSync(name, "utf8");
  });
});

await record("an object set whole hides the keys below it", () => {
  const sources = [values({ limits: { a: 1, b: 2 } }), fileStore("a.json")];
  const config = load(...sources);
  config.limits.set({ c: 3 });
  const replaced = [savedData("a.json"), load(...sources).get()];
  reset(config.limits);
  return [replaced, savedData("a.json"), load(...sources).get()];
});

await record("a store by name is in the platform's folder", () => {
  load(fileStore({ name: "shop", migrations: {} })).theme.set("dark");
  const restarted = load(fileStore({ name: "shop" }));
  return explanationFields(explain(restarted.theme));
});

await record("writes that are refused", async () => {
  const config = load(fileStore("a.json"), env({ from: { THEME: "light" } }));
  config.window.width.set(1);
  return [
    await failure("overridden", () => config.theme.set("dark")),
    await failure("not_storable", () => config.extra.set(new Map())),
    await failure("validation", () => config.window.width.set(Number.NaN)),
    savedData("a.json"),
  ];
});

const options: FileStoreOptions = {
  migrations: {
    1: ({ dark, ...rest }) => ({ ...rest, theme: dark ? "dark" : "light" }),
    2: (data) => {
      data.window = { width: 640 };
    },
  },
};

await record("migrations", async () => {
  writeFiles({ "a.json": '{ "dark": true }' });
  const value = load(fileStore("a.json", options)).get();
  const older = load(fileStore("a.json", { migrations: { 1: (data) => data } }));
  return {
    value,
    saved: savedData("a.json"),
    backup: savedData("a.json.v0.bak"),
    older: await failure("newer_version", () => older.theme.set("light")),
  };
});

await record("a migration that throws", async () => {
  writeFiles({ "a.json": '{ "dark": true }' });
  const store = fileStore("a.json", { migrations: { 1: () => JSON.parse("not JSON") } });
  return [await failure("migration_failed", () => load(store)), savedData("a.json")];
});
