// Run in a folder whose .env the host has copied into the environment.
import { loadConfig } from "valiconf/node";
import { z } from "zod";

const warnings = [];
const config = await loadConfig(
  { token: z.string(), password: z.string() },
  {
    name: "shop",
    resolvers: { vault: (reference) => `from ${reference}` },
    onEvent: (event) => event.type === "warning" && warnings.push(event.message),
  },
);
console.log(JSON.stringify({ ...config.get(), warnings }));
