import { checkOptions } from "../errors/check-options.ts";
import type { DeepPartial } from "../schema/inference.ts";
import type { Shape } from "../schema/shape.ts";
import { type ConfigOptions, STORE_OPTION_TYPES, type StoreOptions } from "../store/options.ts";
import { start } from "../store/start.ts";
import { CELL } from "../tree/node.ts";
import type { ConfigNode } from "../tree/node-types.ts";

const ANYTHING: Shape = {
  kind: "unknown",
  transparent: true,
  child: () => ANYTHING,
  validate: (value) => ({ value }),
};

/**
 * A config with no schema: the same tree, checked by the compiler alone.
 *
 * @example
 * const config = Config.create<{ user: { name: string } }>({});
 * config.user.name.set("Ada");
 */
export class Config {
  private constructor() {}

  static create<T>(initial: DeepPartial<T>, options?: NoInfer<ConfigOptions<T>>): ConfigNode<T> {
    const {
      initial: _initial,
      partial: _partial,
      adapter: _adapter,
      ...rules
    } = STORE_OPTION_TYPES;
    checkOptions<ConfigOptions<T>>("Config.create", options ?? {}, rules);
    return start(ANYTHING, { ...(options as StoreOptions), initial }) as ConfigNode<T>;
  }

  /** Every node of every config is an instance. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return !!(value as { [CELL]?: unknown } | undefined)?.[CELL];
  }
}
