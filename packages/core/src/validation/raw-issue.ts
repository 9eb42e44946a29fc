import type { Keys } from "../data/keys.ts";
import type { Origin } from "../errors/issue.ts";
import type { InternalFinding } from "../schema/run-validator.ts";

/** A finding on its way to being an `Issue`. It is not yet worded, and nothing in it is masked. */
export interface RawIssue extends InternalFinding {
  keys: Keys;
  actual: unknown;
  /** The part of the config that the text may quote, if that is more than `keys`. */
  scope?: Keys;
  /** The output beside an unknown key, which names its siblings when no shape does. */
  siblings?: unknown;
  /** For one that is not about the merged input, where no layer could be asked. */
  origin?: Origin;
}

/** The same issue, seen from the path `above` it. */
export function withPrefix(issue: RawIssue, above: Keys): RawIssue {
  return { ...issue, keys: [...above, ...issue.keys] };
}
