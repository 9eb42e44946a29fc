import { ConfigError, type Shape } from "@valiconf/core";
import {
  childShape,
  declaredKeys,
  formatPath,
  isContainer,
  type Keys,
  parsePath,
} from "@valiconf/core/loader";
import { agrees } from "@valiconf/load";
import { ANY_KEY } from "@valiconf/settings";

/** The `editable` option. */
export class Editable {
  private readonly patterns: string[][];

  constructor(paths: readonly (string | Keys)[], shape: Shape) {
    this.patterns = paths.map(parsePath);
    const wrong = this.patterns.find((pattern) => !pattern.length || !canMatch(pattern, shape));
    if (!wrong) return;
    const reason = wrong.length ? `the schema has no ${formatPath(wrong)}` : 'for all, write "*"';
    throw new ConfigError("invalid_option", `editable: ${reason}`);
  }

  /** Whether all that is at `keys` may be seen and changed. */
  covers(keys: Keys): boolean {
    return this.patterns.some((pattern) => pattern.length <= keys.length && agrees(pattern, keys));
  }

  /** Whether any of it may. */
  leadsTo(keys: Keys): boolean {
    return this.patterns.some((pattern) => agrees(pattern, keys));
  }

  /** The paths of the largest editable parts of any of `values`, which stand at `keys`. */
  partsOf(keys: Keys, values: unknown[]): Keys[] {
    if (this.covers(keys)) return [keys];
    if (!this.leadsTo(keys)) return [];
    const containers = values.filter(isContainer);
    const named = this.patterns.filter((pattern) => agrees(pattern, keys) && containers.length);
    const wanted = named.map((pattern) => pattern[keys.length] as string);
    const names = wanted.includes("*") ? containers.flatMap(Object.keys) : wanted;
    return [...new Set(names)].flatMap((key) => {
      const items = containers.map((each) => (Object.hasOwn(each, key) ? each[key] : undefined));
      return this.partsOf([...keys, key], items);
    });
  }
}

function canMatch([first, ...rest]: string[], shape: Shape | undefined): boolean {
  if (!shape || first === undefined) return !!shape;
  const keys = first === "*" ? [...declaredKeys(shape), "0", ANY_KEY] : [first];
  return keys.some((key) => canMatch(rest, childShape(shape, key)));
}
