// What follows from an application's name.
import type { EnvOptions } from "@valiconf/load";

/** `@acme/my-app` keeps its files under `my-app`. */
export function unscoped(name: string): string {
  return name.replace(/^@[^/]+\//, "");
}

/** Unless `options` has a prefix, the variables of `@acme/my-app` start with `MY_APP`. */
export function envOptionsFor(name: string, options: EnvOptions | undefined): EnvOptions {
  const prefix = unscoped(name)
    .replace(/[^A-Za-z\d]+/g, "_")
    .toUpperCase();
  return { ...options, prefix: options?.prefix ?? prefix };
}
