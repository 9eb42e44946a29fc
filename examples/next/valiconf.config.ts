import { directory, env } from "valiconf/node";
import { z } from "zod";

export default {
  schema: z.object({
    shop: z.object({ name: z.string(), pageSize: z.number().int().min(1).max(100) }),
    api: z.object({ url: z.url(), token: z.string().min(16) }),
  }),
  secrets: ["api.token"],
  // Named like this, a config/ folder that was left behind is an error. Next.js reads .env itself.
  sources: [directory("config"), env({ prefix: "APP" })],
} as const;
