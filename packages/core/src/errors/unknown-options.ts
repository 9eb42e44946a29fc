import { nearest } from "../data/nearest.ts";

/** Every option of a type. The compiler refuses a list that lacks one. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

/** A warning for each option that is given and is not among `names`. Values may be secrets. */
export function unknownOptions<Options extends object>(
  options: Options,
  names: NoInfer<OptionNames<Options>>,
): string[] {
  if (typeof options !== "object" || Array.isArray(options)) {
    return ["its options must be an object"];
  }
  const known = Object.keys(names);
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || known.includes(name)) return [];
    const meant = nearest(name, known);
    const hint = meant ? `, did you mean "${meant}"?` : "";
    return `${JSON.stringify(name)} is not one of its options${hint}`;
  });
}
