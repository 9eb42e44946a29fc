import { z } from "zod";

// Zod would otherwise try `eval` once, which the policy blocks and reports.
z.config({ jitless: true });

export const schema = z.object({
  workspace: z.object({ name: z.string().min(3).max(40), contact: z.email() }),
  server: z.object({
    port: z.int().min(1).max(65535),
    logLevel: z.enum(["debug", "info", "warn"]),
    compress: z.boolean(),
  }),
  pool: z
    .object({ min: z.int().min(0), max: z.int().min(1).max(100) })
    .refine((pool) => pool.min <= pool.max, "the minimum must not exceed the maximum"),
});
