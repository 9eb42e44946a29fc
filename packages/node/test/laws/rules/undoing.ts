// Writes that should leave no trace.
import { isEmptying, writesAround } from "../ledger.ts";
import { isAbove, isIndex, startsWith, valueAt } from "../paths.ts";
import { demandSame, show, Violation } from "../violation.ts";

/** No write stands around the path, or only a parent's `null` or `undefined` with none under it. */
function isUnwritten(ledger, path) {
  const [write, another] = writesAround(ledger, path);
  if (!write) return true;
  if (another || !isEmptying(write) || !isAbove(write.path, path)) return false;
  return writesAround(ledger, write.path).length === 1 && !write.reopened.length;
}

function undoesPreviousStep({ change, previous }) {
  if (change?.action !== "reset" || previous?.change?.action !== "set") return false;
  if (previous.refusal || previous.wasHeldBack) return false;
  const { path, value } = previous.change;
  // The items behind a removed one have moved up, so its path now names another.
  if (value === undefined && isIndex(path.at(-1))) return false;
  const isSamePath = path.length === change.path.length && startsWith(path, change.path);
  return isSamePath && isUnwritten(previous.ledgerBefore, path);
}

export function resetUndoesSet(moment) {
  if (!undoesPreviousStep(moment)) return;
  const { previous, refusal, after, count } = moment;
  count("sets undone");
  if (refusal) throw new Violation("reset undoes set", `it is refused with ${show(refusal)}`);
  demandSame("reset undoes set", { before: previous.before, after });
}

export function clearingNothingChangesNothing({ change, before, after, wasHeldBack, count }) {
  if (change?.action !== "set" || change.value !== undefined || wasHeldBack) return;
  if (valueAt(before, change.path) !== undefined) return;
  count("absent values cleared");
  demandSame("clearing an absent value changes nothing", { before, after });
}

export function refusalChangesNothing({ step, refusal, before, after }) {
  if (refusal || step.restart) demandSame("a refusal changes nothing", { before, after });
}
