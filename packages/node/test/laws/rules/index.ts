import { shortcutAgrees, storeAgrees } from "./agreement.ts";
import { otherBranchesRefuseWrites, otherBranchesStayOut } from "./branches.ts";
import { handingBackChangesNothing } from "./handing-back.ts";
import { plainFileHasNoMarker } from "./marker.ts";
import { explainNamesTheGiver } from "./origins.ts";
import { resetShowsWhatIsBeneath } from "./resetting.ts";
import { restartAgrees } from "./restart.ts";
import { replacedLayersStayHidden, writtenValuesStand } from "./setting.ts";
import { clearingNothingChangesNothing, refusalChangesNothing, resetUndoesSet } from "./undoing.ts";
import { unrelatedLeavesStay } from "./unrelated.ts";

/** Checked after every step. Agreement comes first, so that the rest need look at one config only. */
export const RULES = [
  shortcutAgrees,
  storeAgrees,
  restartAgrees,
  refusalChangesNothing,
  resetUndoesSet,
  clearingNothingChangesNothing,
  unrelatedLeavesStay,
  otherBranchesStayOut,
  otherBranchesRefuseWrites,
  writtenValuesStand,
  replacedLayersStayHidden,
  resetShowsWhatIsBeneath,
  explainNamesTheGiver,
  plainFileHasNoMarker,
  handingBackChangesNothing,
];
