import { type ConfigNode, http, loadConfig, localStorageStore, type OutputOf } from "valiconf";
import type { schema } from "./schemas/zod.ts";

/** One type serves all three schemas. The compiler holds the other two to it in `loadSettings`. */
export type Settings = ConfigNode<OutputOf<typeof schema>>;

/** A library is fetched only when it is chosen. */
const SCHEMAS = {
  Zod: () => import("./schemas/zod.ts"),
  Valibot: () => import("./schemas/valibot.ts"),
  ArkType: () => import("./schemas/arktype.ts"),
};

export type Library = keyof typeof SCHEMAS;

export const LIBRARIES = Object.keys(SCHEMAS) as Library[];

export async function loadSettings(library: Library): Promise<Settings> {
  const { schema } = await SCHEMAS[library]();
  const sources = [http("/settings.json"), localStorageStore("settings")];
  return loadConfig(schema, { sources, watch: true });
}
