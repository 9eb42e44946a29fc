import { checkOptions, isContainer } from "@valiconf/core/loader";
import type { BuiltInSource, VariableOptions } from "../contracts/built-in-source.ts";
import { currentProcess, mayRead } from "../contracts/process.ts";
import type { Source } from "../source.ts";
import { unlessCopied } from "./host-copy.ts";
import { namedPaths, VARIABLE_OPTIONS, variableName } from "./variable-names.ts";
import { type Variables, variableTexts } from "./variables.ts";

export interface EnvOptions extends VariableOptions {
  /** The variables to read in place of `process.env`, such as `import.meta.env`. */
  from?: object;
}

const NO_ENVIRONMENT =
  'there is no process.env here, so no variable was read. Pass "from", or load the config on the server';

/**
 * Environment variables, matched to the schema's paths and converted to its types.
 *
 * @example
 * env({ prefix: "MY_APP", names: { "db.url": "DATABASE_URL" } }); // MY_APP_SERVER_PORT=80
 */
export function env(options: EnvOptions = {}): Source {
  checkOptions("env", options, { ...VARIABLE_OPTIONS, from: "object" });
  const source: BuiltInSource = {
    name: "env",
    variableOptions: options,
    load(context) {
      const { env: own = {}, platform } = currentProcess();
      const from = options.from ?? own;
      // Under Deno, a list of the variables needs permission for them all.
      const names = options.only && platform ? [] : Object.keys(from);
      // A bundler's stand-in for `process` has an empty `env`, and no platform.
      if (from === own && !platform && !names.length) context.warn(NO_ENVIRONMENT);
      const named = namedPaths(options.names).flatMap((each) => each.names);
      const variables: Variables = {
        names,
        read(name) {
          const isUnasked = name.endsWith("_FILE") && !named.includes(name);
          if (from === own && isUnasked && !mayRead(name)) return undefined;
          const value: unknown = Reflect.get(from, name);
          // Edge runtimes put parsed JSON, and bindings that are no data, among the variables.
          if (isContainer(value)) return { text: () => JSON.stringify(value), parsed: value };
          if (typeof value === "string") return unlessCopied(name, value, context);
          return /number|boolean/.test(typeof value) ? { text: String(value) } : undefined;
        },
        placeOf: (name) => ({ name }),
        ignoresCase: platform === "win32" && from === own,
      };
      return { texts: variableTexts(variables, options, context) };
    },
    nameFor: (keys, exact) => variableName(options, keys, exact),
  };
  return source;
}
