import { ConfigError } from "@valiconf/core";
import { nearest } from "@valiconf/core/loader";
import { currentProcess, type SourceContext } from "@valiconf/load";

/** The environment whose files are read. The option of `loadConfig` wins over a source's `own`. */
export function environmentOf(context: SourceContext, own?: string): string {
  // Bundlers put their own value in place of the variable, where it is spelt out on `process`.
  const { env } = currentProcess();
  // cmd.exe's `set NODE_ENV=production && …` leaves a space in the value.
  const name = context.environment || own || env?.NODE_ENV?.trim() || "development";
  if (!/[\\/]/.test(name)) return name;
  const message = `The environment ${JSON.stringify(name)} is a path, not a name`;
  throw new ConfigError("invalid_option", message);
}

/** Warns if `name` has no file and looks like a slip. `present` are the environments that have one. */
export function checkEnvironment(
  context: SourceContext,
  name: string,
  present: readonly string[],
  folder: string,
): void {
  const typed = name.toLowerCase();
  const others = present.map((other) => other.toLowerCase());
  if (!others.length || others.includes(typed)) return;
  const longOrShort = others.find((other) => other.startsWith(typed) || typed.startsWith(other));
  const guess = nearest(typed, others) ?? longOrShort;
  const hint = name.includes(",")
    ? "give one name, not a list"
    : guess && `did you mean "${guess}"?`;
  if (hint) context.warn(`the environment "${name}" has no file: ${hint}`, { file: folder });
}

/** Whether `.env.ENDING` is an environment's file, and not one such as .env.example. */
export function isEnvironmentEnding(ending: string): boolean {
  return !/^(local|keys|example|sample)$|\./.test(ending);
}
