import { ConfigError, directory, env, loadConfig } from "valiconf/node";
import { z } from "zod";
import { heading } from "../terminal.ts";

const schema = z.object({
  server: z.object({ host: z.string(), port: z.number().max(65535) }),
  logLevel: z.enum(["debug", "info", "warn"]),
  db: z.object({ url: z.url(), poolSize: z.number().default(10) }),
});

heading("A bad deployment", "examples/bad-config/main.ts");
try {
  await loadConfig(schema, {
    sources: [
      directory(new URL("config", import.meta.url), { environment: "production" }),
      env({ prefix: "SHOP", from: { SHOP_DB_POOL_SIZE: "10x" } }),
    ],
    unknownKeys: "error",
  });
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.log(String(error).replace(/^/gm, "  "));
}
