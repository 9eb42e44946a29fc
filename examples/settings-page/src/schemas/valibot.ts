import * as v from "valibot";

const integer = v.pipe(v.number(), v.integer());

export const schema = v.object({
  workspace: v.object({
    name: v.pipe(v.string(), v.minLength(3), v.maxLength(40)),
    contact: v.pipe(v.string(), v.email()),
  }),
  server: v.object({
    port: v.pipe(integer, v.minValue(1), v.maxValue(65535)),
    logLevel: v.picklist(["debug", "info", "warn"]),
    compress: v.boolean(),
  }),
  pool: v.pipe(
    v.object({
      min: v.pipe(integer, v.minValue(0)),
      max: v.pipe(integer, v.minValue(1), v.maxValue(100)),
    }),
    v.check((pool) => pool.min <= pool.max, "the minimum must not exceed the maximum"),
  ),
});
