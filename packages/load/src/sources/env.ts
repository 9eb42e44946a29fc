import { checkOptions, isContainer } from "@valiconf/core/loader";
import type { Content, Source, TextValue, VariableOptions } from "../source.ts";
import { failAt, refusal } from "./document.ts";
import { currentProcess, mayRead } from "./process.ts";
import { doubtOfVariable } from "./unread.ts";
import { isSystemVariable, namedPaths, VARIABLE_OPTIONS, variableName } from "./variable-names.ts";
import { type Variables, variableTexts } from "./variables.ts";

export interface EnvOptions extends VariableOptions {
  /** The variables to read in place of `process.env`, such as `import.meta.env`. */
  from?: object;
}

const NO_ENVIRONMENT =
  'there is no process.env here, so no variable can be read. Pass "from", or load the config on the server';

/**
 * Environment variables, matched to the schema's paths and converted to its types.
 *
 * @example
 * env({ prefix: "MY_APP", names: { "db.url": "DATABASE_URL" } }); // MY_APP_SERVER_PORT=80
 */
export function env(options: EnvOptions = {}): Source {
  checkOptions("env", options, { ...VARIABLE_OPTIONS, from: "object" });
  return {
    name: "env",
    variableOptions: options,
    withVariables: (from) => env({ ...options, from }),
    load(context): Content {
      const { env: own = {}, platform } = currentProcess();
      const from = options.from ?? own;
      // Under Deno, a list of the variables needs permission for them all.
      const names = options.only && platform ? [] : Object.keys(from);
      // A bundler's stand-in for `process` has an empty `env`, and no platform.
      if (from === own && !platform && !names.length) failAt({ source: "env" })(NO_ENVIRONMENT);
      const named = namedPaths(options.names).flatMap((each) => each.names);
      const read = (name: string): TextValue | undefined => {
        const isUnasked = name.endsWith("_FILE") && !named.includes(name);
        if (from === own && isUnasked && !mayRead(name)) return undefined;
        const value: unknown = Reflect.get(from, name);
        // Edge runtimes put parsed JSON, and bindings that are no data, among the variables.
        if (isContainer(value)) return { text: () => JSON.stringify(value), parsed: value };
        if (!/string|number|boolean/.test(typeof value)) return undefined;
        const text = String(value);
        return { text, fail: refusal(doubtOfVariable(text, context), { source: "env", name }) };
      };
      const variables: Variables = {
        names,
        read,
        placeOf: (name) => ({ name }),
        isEnvironment: true,
        ignoresCase: platform === "win32" && from === own,
      };
      return { texts: variableTexts(variables, options, context) };
    },
    nameFor(keys, exact) {
      const name = variableName(options, keys, exact);
      return isSystemVariable(name, options) && name !== keys[0] ? "" : name;
    },
  };
}
