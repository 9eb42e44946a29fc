import type { Source } from "../source.ts";

/**
 * A layer of values that the program already has.
 *
 * @example
 * await loadConfig(schema, { sources: [values({ port: 80 }), env({ prefix: "APP" })] });
 */
export function values(data: object): Source {
  return { name: "values", load: () => ({ data }) };
}
