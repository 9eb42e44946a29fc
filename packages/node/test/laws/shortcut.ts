import { placeOf } from "@valiconf/core/loader";
import { forgetPlans } from "../../../core/src/store/plan.ts";

/** Makes the next write take the whole way through the transaction. */
export function turnShortcutOff(config) {
  forgetPlans(placeOf(config).store);
}
