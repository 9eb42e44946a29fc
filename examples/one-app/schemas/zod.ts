import { z } from "zod";

export const schema = z.object({
  server: z.object({
    host: z.string().default("localhost"),
    port: z.number().min(1).max(65535).default(3000),
  }),
  logLevel: z.enum(["debug", "info", "warn"]).default("info"),
  database: z.object({
    url: z.string(),
    password: z.string().min(12),
  }),
  pool: z
    .object({ min: z.number().default(2), max: z.number().default(10) })
    .refine((pool) => pool.min <= pool.max, "min must not exceed max"),
});
