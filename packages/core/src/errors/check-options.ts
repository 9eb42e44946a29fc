import { nearest } from "../data/nearest.ts";
import { ConfigError } from "./config-error.ts";

/** `"any"` is checked where it is used. */
type TypeName = "any" | "boolean" | "number" | "string" | "function" | "object";

/** What an option takes: a type, or one of some words. */
type Takes = TypeName | readonly string[];

/** Every option of a type. The compiler refuses a list that lacks one. */
export type OptionRules<Options> = Readonly<Record<keyof Options, Takes>>;

/** The same where no option takes words. */
export type OptionTypes<Options> = Readonly<Record<keyof Options, TypeName>>;

/** Refuses a misspelt option, and a value that it does not take. That may be a secret, so it is not quoted. */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options,
  rules: NoInfer<OptionRules<Options>>,
): void {
  const entries = Object.entries<Takes>(rules);
  const types = entries.map(([name, takes]) => [name, typeof takes === "string" ? takes : "any"]);
  checkOptionTypes(caller, options, Object.fromEntries(types));
  for (const [name, takes] of entries) {
    const value = options[name as keyof Options];
    if (typeof takes === "string" || value === undefined || takes.includes(value as string))
      continue;
    throw new ConfigError(
      "invalid_option",
      `${caller}: "${name}" must be "${takes.join('" or "')}"`,
    );
  }
}

/** All of `checkOptions` that `defineConfig` needs. */
export function checkOptionTypes<Options extends object>(
  caller: string,
  options: Options,
  rules: NoInfer<OptionTypes<Options>>,
): void {
  const refuse = (reason: string): never => {
    throw new ConfigError("invalid_option", `${caller}: ${reason}`);
  };
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    refuse("its options must be an object");
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      const meant = nearest(name, Object.keys(rules));
      const remedy = meant ? `, did you mean "${meant}"?` : ": take it out";
      refuse(`"${name}" is not one of its options${remedy}`);
    }
    const takes: TypeName = rules[name as keyof Options];
    if (takes !== "any" && (typeof value !== takes || Number.isNaN(value))) {
      refuse(`"${name}" must be of type ${takes}`);
    }
  }
}
