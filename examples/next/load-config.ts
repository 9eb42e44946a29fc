import { connection } from "next/server";
import { expose, type LoadedConfig, loadConfig } from "valiconf/node";
import settings from "./valiconf.config";

const { schema, ...options } = settings;
let loading: Promise<LoadedConfig<typeof schema>> | undefined;

/** Loads on first use. `next build` imports this file, and has no secrets. */
export function getConfig() {
  loading ??= loadConfig(schema, options);
  return loading;
}

/** All that the browser gets. */
export async function getPublicConfig() {
  // Waiting for a request keeps the build from rendering its own values into the page.
  await connection();
  return expose(await getConfig(), ["shop", "api.url"]);
}

export type PublicConfig = Awaited<ReturnType<typeof getPublicConfig>>;
