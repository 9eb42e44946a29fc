// override: values that a test lays over everything.
import { defineConfig, env, explain, fileStore, loadConfigSync, override } from "valiconf/node";
import { z } from "zod";
import { explanationFields } from "../app/fields.ts";
import { savedData } from "../app/files.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  db: z.object({ host: z.string().default("localhost"), pool: z.number().min(1).default(10) }),
  label: z.string().default("none"),
});

await record("it beats a variable until it is taken off", () => {
  const config = loadConfigSync(schema, { sources: [env({ from: { DB_POOL: "5" } })] });
  const heard: number[] = [];
  config.db.pool.subscribe((pool) => heard.push(pool));
  const restore = override(config, { db: { pool: 1 } });
  const during = [config.get(), explanationFields(explain(config.db.pool))];
  restore();
  restore();
  return { during, after: config.get(), heard };
});

await record("the later wins, and they come off in any order", () => {
  const config = defineConfig(schema);
  const restoreFirst = override(config.db, { host: "first", pool: 1 });
  const restoreSecond = override(config.db.pool, 2);
  const both = config.get();
  restoreFirst();
  const second = config.get();
  restoreSecond();
  return [both, second, config.get()];
});

await record("it is never saved", () => {
  const config = loadConfigSync(schema, { sources: [fileStore("a.json")] });
  override(config, { db: { pool: 1 } });
  config.label.set("mine");
  return [config.get(), savedData("a.json")];
});

await record("what is refused", async () => {
  const config = defineConfig(schema);
  override(config, { label: "test" });
  return [
    await failure("validation", () => override(config, { db: { pool: 0 } })),
    await failure("validation", () => override(config, { lable: "a" } as never)),
    await failure("overridden", () => config.label.set("mine")),
    config.get(),
  ];
});
