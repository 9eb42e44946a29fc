import type { Keys } from "../data/keys.ts";
import { ConfigError } from "./config-error.ts";
import type { Origin } from "./issue.ts";

export interface LockedPath {
  path: string;
  keys: Keys;
  /** The higher layer that sets it. */
  origin: Origin;
  message: string;
}

/**
 * A higher layer would hide a write. The first locked path's fields are repeated on the error itself.
 *
 * @example
 * if (error instanceof OverriddenError) console.log(error.path, error.origin.name);
 */
export class OverriddenError extends ConfigError {
  protected static override readonly id: string = "OverriddenError";
  declare readonly issues: readonly LockedPath[];
  declare readonly path: string;
  declare readonly origin: Origin;

  constructor(issues: readonly LockedPath[]) {
    super("overridden", issues.map(({ message }) => message).join("\n"));
    const { path, origin } = issues[0] as LockedPath;
    Object.assign(this, { path, origin, issues });
  }
}
