import { unknownOptions } from "@valiconf/core/loader";
import { currentProcess } from "../process.ts";
import type { Source } from "../source.ts";
import {
  VARIABLE_OPTIONS,
  type VariableOptions,
  variableName,
  variableTexts,
} from "./variables.ts";
import { withWarnings } from "./with-warnings.ts";

export interface EnvOptions extends VariableOptions {
  /** The variables to read in place of `process.env`, such as `import.meta.env`. */
  from?: object;
}

/**
 * Environment variables, matched to the schema's paths and converted to its types.
 *
 * @example
 * env({ prefix: "MY_APP", names: { "db.url": "DATABASE_URL" } }); // MY_APP_SERVER_PORT=80
 */
export function env(options: EnvOptions = {}): Source {
  const warnings = unknownOptions(options, { ...VARIABLE_OPTIONS, from: true });
  return withWarnings(warnings, {
    name: "env",
    load(context) {
      const variables = options.from ?? currentProcess().env ?? {};
      const lookup = (name: string): string | undefined => {
        const value: unknown = Reflect.get(variables, name);
        // Edge runtimes put bindings and parsed values among the variables.
        return /string|number|boolean/.test(typeof value) ? String(value) : undefined;
      };
      const names = Object.keys(variables);
      return { texts: variableTexts(names, lookup, options, context, (name) => ({ name })) };
    },
    nameFor: (keys, exact) => variableName(options, keys, exact),
  });
}
