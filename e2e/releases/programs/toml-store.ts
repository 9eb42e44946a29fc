// fileStore on a TOML file.
import { readFileSync } from "node:fs";
import { fileStore, loadConfigSync, reset, values } from "valiconf/node";
import { z } from "zod";
import { writeFiles } from "../app/files.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  theme: z.string().nullable().default("light"),
  window: z.object({ width: z.number().default(800), height: z.number().default(600) }),
  servers: z.array(z.object({ host: z.string() })).default([]),
  limits: z.record(z.string(), z.number()).default({}),
  since: z.date().optional(),
});
const load = () => loadConfigSync(schema, { sources: [fileStore("a.toml")] });

await record("a new file", () => {
  const config = load();
  config.theme.set('a "quoted"\nname');
  config.window.width.set(1280);
  config.servers.set([{ host: "a" }, { host: "b" }]);
  config.since.set(new Date(0));
  return [readFileSync("a.toml", "utf8"), load().get()];
});

await record("comments and layout stay", () => {
  writeFiles({ "a.toml": '# Mine\ntheme = "light" # for daytime\n\n[window]\nheight = 1\n' });
  const config = load();
  config.theme.set("dark");
  config.window.width.set(1280);
  reset(config.window.height);
  return readFileSync("a.toml", "utf8");
});

await record("an object set whole hides the keys below it", () => {
  const sources = [values({ limits: { a: 1 } }), fileStore("a.toml")];
  loadConfigSync(schema, { sources }).limits.set({ b: 2 });
  return loadConfigSync(schema, { sources }).get();
});

await record("TOML has no null", async () => {
  const config = load();
  return [await failure("not_storable", () => config.theme.set(null)), config.get()];
});
