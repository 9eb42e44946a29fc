import { ConfigError, ConfigLoadError, type Origin } from "@valiconf/core";
import { nearest } from "@valiconf/core/loader";
import { type Content, currentProcess, type SourceContext } from "@valiconf/load";

const DEFAULT = "development";

function givenEnvironment(context: SourceContext, own?: string): string | undefined {
  // Bundlers put their own value in place of the variable, where it is spelt out on `process`.
  const { env } = currentProcess();
  // cmd.exe's `set NODE_ENV=production && …` leaves a space in the value.
  return context.environment || own || env?.NODE_ENV?.trim();
}

/** The environment whose files are read. The option of `loadConfig` wins over a source's `own`. */
export function environmentOf(context: SourceContext, own?: string): string {
  const name = givenEnvironment(context, own) || DEFAULT;
  if (!/[\\/]/.test(name)) return name;
  const message = `The environment ${JSON.stringify(name)} is a path, not a name`;
  throw new ConfigError("invalid_option", message);
}

/** What the loader checks a NODE_ENV in .env against. `present` are the environments that have a file. */
export function assumedAmong(
  present: readonly string[],
  context: SourceContext,
  own?: string,
): Content["assumed"] {
  return present.length && !givenEnvironment(context, own) ? { name: DEFAULT, present } : undefined;
}

/** Refuses a `name` that has no file and looks like a slip. */
export function checkEnvironment(name: string, present: readonly string[], origin: Origin): void {
  if (!present.length || present.includes(name)) return;
  const typed = name.toLowerCase();
  const longOrShort = present.find(
    (other) => other.toLowerCase().startsWith(typed) || typed.startsWith(other.toLowerCase()),
  );
  const guess = nearest(typed, present) ?? longOrShort;
  const hint = name.includes(",")
    ? "give one name, not a list"
    : guess && `did you mean "${guess}"? If not, give it an empty file`;
  if (hint) throw new ConfigLoadError(`the environment "${name}" has no file: ${hint}`, origin);
}
