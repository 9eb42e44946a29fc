import { cellOf } from "@valiconf/core/internal";

/** Makes the next write take the full transaction. The laws reach inside a config only here. */
export function turnShortcutOff(config) {
  cellOf(config).store.epoch++;
}
