// From its third write on, a path goes by its plan. That must not show.
import { batch, Config, defineConfig, ValidationError } from "@valiconf/auto";
import { expect, test } from "vitest";
import { z } from "zod";

const schema = z.object({
  port: z.number().min(0).default(0),
  hosts: z.array(z.object({ weight: z.number() })),
  limits: z.record(z.string(), z.number()).default({}),
  retry: z.object({ count: z.number(), delay: z.number() }).optional(),
  pool: z
    .object({ min: z.number().default(0), max: z.number().default(9) })
    .refine(({ min, max }) => min <= max),
});

function create() {
  const paths = [];
  const onEvent = (event) => event.type === "changed" && paths.push(event.paths);
  return {
    config: defineConfig(schema, { initial: { hosts: [{ weight: 0 }] }, onEvent }),
    paths,
    onEvent,
  };
}

test.each([
  [["hosts"], (config, n) => config.hosts[0].weight.set(n)],
  [["limits.80"], (config, n) => config.limits[80].set(n)],
  [['limits["a.b"]'], (config, n) => config.limits["a.b"].set(n)],
  [["pool.min"], (config, n) => config.pool.min.set(n)],
  [["hosts"], (config, n) => config.hosts.set([{ weight: n }])],
  [
    ["pool.min", "pool.max", "port"],
    (config, n) =>
      batch(config, () => {
        config.pool.min.set(10 * n);
        config.port.set(n);
        config.pool.max.set(10 * n);
      }),
  ],
])("every write of %j names those paths in its event", (expected, write) => {
  const { config, paths } = create();
  for (const n of [1, 2, 3, 4]) write(config, n);
  expect(paths).toEqual([expected, expected, expected, expected]);
});

test("an object that is set again names only the keys that differ", () => {
  const { config, paths } = create();
  for (const delay of [1, 2, 3, 3]) config.retry.set({ count: 1, delay });
  expect(paths).toEqual([["retry"], ["retry.delay"], ["retry.delay"]]);
});

test("a key is named anew once its list has become a record", () => {
  const { paths, onEvent } = create();
  const config = Config.create({ items: [0] }, { onEvent });
  for (const n of [1, 2, 3]) config.items[0].set(n);
  config.items.set({ 0: 0 });
  for (const n of [1, 2, 3]) config.items[0].set(n);
  expect(paths.join(" ")).toBe("items items items items items.0 items.0 items.0");
});

test("a refused batch leaves none of its values for a later write to bring out", () => {
  const { config } = create();
  const setPool = (min, max) =>
    batch(config, () => {
      config.pool.min.set(min);
      config.pool.max.set(max);
    });
  for (const n of [1, 2, 3]) setPool(n, 9);
  expect(() => setPool(8, 7)).toThrow(ValidationError);
  config.pool.max.set(5);
  expect(config.pool.get()).toEqual({ min: 3, max: 5 });
});

test("an unknown key is refused in an object that has been set before", () => {
  const { config } = create();
  for (const delay of [1, 2, 3]) config.retry.set({ count: 1, delay });
  expect(() => config.retry.set({ count: 1, delay: 4, dealy: 5 })).toThrow('did you mean "delay"');
  expect(config.retry.delay.get()).toBe(3);
});
