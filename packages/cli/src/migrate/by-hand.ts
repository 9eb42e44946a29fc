import { ConfigError } from "@valiconf/core";
import type { OldUse } from "@valiconf/load";

/** Notes a use of an old name that must be changed by hand. */
export type Leave = (use: OldUse, reason: string) => void;

export const NOT_WRITTEN_OUT = "its value must be converted, and is not written out here";

export function refuse(reason: string): never {
  throw new ConfigError("not_storable", reason);
}

/** If `work` is refused, `onRefusal` is told why. */
export function attempt(work: () => void, onRefusal: (reason: string) => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    onRefusal(error.message);
  }
}
