// update: a write that starts from the present value.
import { batch, defineConfig, fileStore, loadConfigSync, update } from "valiconf/node";
import { z } from "zod";
import { savedData } from "../app/files.ts";
import { failure, record } from "../app/record.ts";

const schema = z.object({
  starts: z.number().max(10).default(0),
  plugins: z.array(z.string()).default(["core"]),
  limits: z.record(z.string(), z.number()).default({ a: 1 }),
  timeout: z.string().transform(Number).prefault("5"),
});

await record("a number, a list and a record", () => {
  const config = defineConfig(schema);
  update(config.starts, (starts) => starts + 1);
  update(config.plugins, (plugins) => [...plugins, "auth"]);
  update(config.limits, (limits) => ({ ...limits, b: 2 }));
  return config.get();
});

await record("the function gets the output and gives an input", () => {
  const config = defineConfig(schema);
  update(config.timeout, (timeout) => String(timeout + 1));
  return config.timeout.get();
});

await record("in a batch it sees the earlier writes", () => {
  const config = defineConfig(schema);
  const heard: number[] = [];
  config.starts.subscribe((starts) => heard.push(starts));
  batch(config, () => {
    config.starts.set(3);
    update(config.starts, (starts) => starts * 2);
    update(config.starts, (starts) => starts + 1);
  });
  return heard;
});

await record("it sees what another config saved", () => {
  const first = loadConfigSync(schema, { sources: [fileStore("a.json")] });
  const second = loadConfigSync(schema, { sources: [fileStore("a.json")] });
  for (const [index, config] of [first, second].entries()) {
    update(config.starts, (starts) => starts + 1);
    update(config.plugins, (plugins) => [...plugins, `plugin ${index}`]);
  }
  return [second.get(), savedData("a.json")];
});

await record("updates that are refused", async () => {
  const config = defineConfig(schema);
  return [
    await failure("validation", () => update(config.starts, (starts) => starts + 11)),
    await failure("async_callback", () => update(config.starts, (async () => 1) as never)),
    config.get(),
  ];
});
