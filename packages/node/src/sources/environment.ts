import { ConfigError } from "@valiconf/core";
import type { SourceContext } from "@valiconf/load";

/** The environment whose files are read. The option of `loadConfig` wins over a source's `own`. */
export function environmentOf(context: SourceContext, own?: string): string {
  // cmd.exe's `set NODE_ENV=production && …` leaves a space in the value.
  const name = context.environment || own || process.env.NODE_ENV?.trim() || "development";
  if (!/[\\/]/.test(name)) return name;
  const message = `The environment ${JSON.stringify(name)} is a path, not a name`;
  throw new ConfigError("invalid_option", message);
}
