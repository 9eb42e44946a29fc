import { directory, env, sharedConfig } from "valiconf/node";
import { z } from "zod";

export const schema = z.object({
  shop: z.object({ name: z.string(), pageSize: z.number().int().min(1).max(100) }),
  api: z.object({ url: z.url(), token: z.string().min(16) }),
});
const sources = [directory("config"), env({ prefix: "APP" })];
export const options = { sources, secrets: ["api.token"] } as const;

export const getConfig = () => sharedConfig("app", schema, { ...options, watch: true });
