import * as v from "valibot";

export const schema = v.object({
  server: v.object({
    host: v.optional(v.string(), "localhost"),
    port: v.optional(v.pipe(v.number(), v.minValue(1), v.maxValue(65535)), 3000),
  }),
  logLevel: v.optional(v.picklist(["debug", "info", "warn"]), "info"),
  database: v.object({
    url: v.string(),
    password: v.pipe(v.string(), v.minLength(12)),
  }),
  pool: v.pipe(
    v.object({ min: v.optional(v.number(), 2), max: v.optional(v.number(), 10) }),
    v.check((pool) => pool.min <= pool.max, "min must not exceed max"),
  ),
});
