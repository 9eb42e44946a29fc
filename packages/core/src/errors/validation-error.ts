import type { Keys } from "../data/keys.ts";
import { ConfigError } from "./config-error.ts";
import { type FormatPlace, formatIssues } from "./format.ts";
import type { Issue, Origin, Rule } from "./issue.ts";

/**
 * The schema refused a value. The first issue's fields are repeated on the error itself.
 *
 * @example
 * if (error instanceof ValidationError) console.log(error.path, error.expected, error.actual);
 */
export class ValidationError extends ConfigError {
  protected static override readonly id: string = "ValidationError";

  declare readonly issues: readonly Issue[];
  declare readonly path: string;
  declare readonly keys: Keys;
  declare readonly expected: string;
  declare readonly actual: unknown;
  declare readonly rule: Rule;
  declare readonly origin: Origin | undefined;

  constructor(issues: readonly Issue[], cause?: unknown, formatPlace?: FormatPlace) {
    super("validation", formatIssues(issues, formatPlace), cause);
    const { message: _, ...first } = issues[0] as Issue;
    Object.assign(this, first, { issues });
  }
}
