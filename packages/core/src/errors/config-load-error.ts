import { ConfigError } from "./config-error.ts";
import { formatOrigin } from "./format.ts";
import type { Origin } from "./issue.ts";

/**
 * A source could not be understood: bad syntax, a limit, an unset variable, a failed request.
 *
 * @example
 * if (error instanceof ConfigLoadError) openEditor(error.origin.file, error.origin.line);
 */
export class ConfigLoadError extends ConfigError {
  protected static override readonly id: string = "ConfigLoadError";

  declare readonly origin: Origin;

  constructor(reason: string, origin: Origin, cause?: unknown) {
    super("load", `${formatOrigin(origin)}: ${reason}`, cause);
    this.origin = origin;
  }
}
