// A node as a Vue ref and as a Svelte store.
import { defineConfig } from "valiconf";
import { type ConfigStore, toStore } from "valiconf/svelte";
import { type ConfigRef, useConfig } from "valiconf/vue";
import { effectScope, nextTick, ref, watch } from "vue";
import { z } from "zod";
import { errorFields } from "../app/fields.ts";
import { record } from "../app/record.ts";

const schema = z.object({ port: z.number().max(100).default(80), spare: z.number().default(90) });

await record("a ref follows its node until its scope ends", () => {
  const config = defineConfig(schema);
  const heard: number[] = [];
  const scope = effectScope();
  const port = scope.run(() => useConfig(config.port)) as ConfigRef<number>;
  watch(port, (value) => heard.push(value), { flush: "sync" });
  config.port.set(1);
  port.value = 2;
  const written = config.port.get();
  scope.stop();
  config.port.set(3);
  return { heard, written };
});

await record("a ref holds a refused value", () => {
  const config = defineConfig(schema);
  const port = useConfig(config.port);
  port.value = 101;
  const refused = [port.value, config.port.get(), errorFields(port.error.value)];
  config.port.set(1);
  return [refused, port.value, port.error.value];
});

await record("a ref whose node changes", async () => {
  const config = defineConfig(schema);
  const key = ref<"port" | "spare">("port");
  const chosen = useConfig(() => config[key.value]);
  key.value = "spare";
  await nextTick();
  chosen.value += 1;
  return config.get();
});

await record("a store follows its node until it is left", () => {
  const config = defineConfig(schema);
  const heard: number[] = [];
  const port: ConfigStore<number> = toStore(config.port);
  const stop = port.subscribe((value) => heard.push(value));
  config.port.set(1);
  port.set(2);
  port.update((value) => value + 1);
  stop();
  port.set(4);
  return { heard, written: config.port.get() };
});

await record("a store holds a refused value", () => {
  const config = defineConfig(schema);
  const heard: unknown[] = [];
  const errors: unknown[] = [];
  const port = toStore(config.port);
  port.subscribe((value) => heard.push([value, config.port.get()]));
  port.error.subscribe((error) => errors.push(error && errorFields(error)));
  port.set(101);
  config.port.set(1);
  return { heard, errors };
});
