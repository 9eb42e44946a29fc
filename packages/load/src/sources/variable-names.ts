import { isPlain, type Keys, type OptionRules, parsePath, pathId } from "@valiconf/core/loader";
import type { VariableNames, VariableOptions } from "../source.ts";
import { wordsOf } from "./key-names.ts";

export const VARIABLE_OPTIONS: OptionRules<VariableOptions> = {
  prefix: "string",
  names: "object",
  only: "boolean",
  keepEmpty: "boolean",
};

export const prefixOf = ({ prefix }: VariableOptions): string =>
  prefix ? prefix.replace(/_*$/, "_") : "";

/** What a shell, a container or Windows sets for every program. */
const SYSTEM =
  /^(USER(NAME)?|LOGNAME|PATH|HOME|(OLD)?PWD|SHELL|TERM|LANG(UAGE)?|HOSTNAME|MAIL|DISPLAY|EDITOR|PAGER|TE?MP(DIR)?|OS|PUBLIC|PROMPT|APPDATA|SESSIONNAME)$/;

/** Whether `name` would fit a key only by chance. */
export function isSystemVariable(name: string, { prefix, names }: VariableOptions): boolean {
  return (
    !prefix && SYSTEM.test(name) && !namedPaths(names).some((each) => each.names.includes(name))
  );
}

interface NamedPath {
  path: Keys;
  names: readonly string[];
  /** node-config's `__format`. */
  format?: unknown;
}

/** The `names` option as a list. It may be node-config's custom-environment-variables as it stands. */
export function namedPaths(names: VariableNames = {}, above: Keys = []): NamedPath[] {
  return Object.entries(names).flatMap(([key, value]): NamedPath[] => {
    const path = above.length ? [...above, key] : parsePath(key);
    const { __name: given = value, __format: format } = isPlain(value) ? value : {};
    if (isPlain(given)) return namedPaths(given as VariableNames, path);
    return [{ path, names: [given ?? []].flat() as string[], format }];
  });
}

/** Empty where no variable is read for the path. */
export function variableName(options: VariableOptions, keys: Keys, exact?: boolean): string {
  const id = pathId(keys);
  const own = namedPaths(options.names).find(({ path }) => pathId(path) === id)?.names[0];
  if (own || options.only) return own ?? "";
  // A lone key has no `__` to show its ends, so its words are run together.
  const joint = exact && keys.length === 1 ? "" : "_";
  const parts = keys.map((key) => wordsOf(key).join(joint).toUpperCase());
  return prefixOf(options) + parts.join(exact ? "__" : "_");
}
