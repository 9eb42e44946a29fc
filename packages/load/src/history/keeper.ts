import { ConfigError } from "@valiconf/core";
import type { SourceContext } from "../source.ts";
import { describeChange } from "./describe-change.ts";

/** What a store that keeps a history hands the loader. The store only keeps and returns texts. */
export interface HistoryKeeper {
  size: number;
  /** The text of each record, in any order. */
  read(context: SourceContext): string[] | Promise<string[]>;
  /** It is here so that a program whose store has no such option need not bundle it. */
  describe: typeof describeChange;
}

/** `size` is the store's `history` option. */
export function historyKeeper(
  size: number | undefined,
  read: HistoryKeeper["read"],
): HistoryKeeper | undefined {
  if (size === undefined || size === 0) return undefined;
  if (Number.isSafeInteger(size) && size > 0) return { size, read, describe: describeChange };
  throw new ConfigError("invalid_option", "history is the number of changes to keep, such as 50");
}
