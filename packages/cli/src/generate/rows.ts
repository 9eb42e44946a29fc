// The settings as `usage` and the generated files list them.
import type { Keys } from "@valiconf/core/loader";
import { env, type Source } from "@valiconf/load";
import { type Field, fieldsOf } from "@valiconf/settings";
import type { Project } from "../project/project.ts";

export interface Row extends Field {
  /** Missing under a `*`, and where no variable can be named. */
  variable?: string;
}

export function rowsOf({ shape, secrets, options }: Project): Row[] {
  const rows = fieldsOf(shape, secrets).filter(({ keys, isSection }) => keys.length && !isSection);
  const readers = options.sources.filter(({ variableOptions }) => variableOptions);
  for (const source of readers.length ? readers : [env()]) nameVariables(rows, source);
  return rows;
}

export function marksOf({ isSecret, isDeprecated }: Row): string[] {
  return [isSecret && "secret", isDeprecated && "deprecated"].filter((mark) => mark !== false);
}

function nameVariables(rows: Row[], source: Source): void {
  const nameOf = (keys: Keys, exact?: boolean): string => source.nameFor?.(keys, exact) ?? "";
  const uses = new Map<string, number>();
  const named = rows.filter(({ keys }) => keys.every((key) => /[\p{L}\p{N}]/u.test(key)));
  for (const { keys } of named) uses.set(nameOf(keys), (uses.get(nameOf(keys)) ?? 0) + 1);
  for (const row of named) {
    const name = nameOf(row.keys, Number(uses.get(nameOf(row.keys))) > 1);
    if (/^\w+$/.test(name)) row.variable = name;
  }
}
