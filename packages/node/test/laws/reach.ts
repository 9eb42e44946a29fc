// What the series reach. Laws that hold only because nothing happened would prove little.
import { leavesOf, valueAt } from "./paths.ts";

/** The least count of each, for every hundred series. */
export const LEAST_REACH = {
  accepted: 300,
  refused: 100,
  batches: 10,
  "third writes to a path": 50,
  "resets that changed something": 30,
  "sets undone": 10,
  "absent values cleared": 5,
  "lower values shown again": 2,
  "tag switches": 3,
  "reloads that changed something": 10,
  "refused reloads": 3,
  "refused reloads overridden": 1,
  restarts: 10,
  "values handed back": 300,
  "plain files": 10,
};

function countEarlierSets({ previous }, path) {
  if (!previous) return 0;
  const isSet = previous.change?.action === "set" && !previous.refusal;
  const isHere = isSet && String(previous.change.path) === String(path);
  return Number(isHere) + countEarlierSets(previous, path);
}

function switchesTag({ before, after }) {
  const tags = leavesOf(after).filter(({ path }) => path.at(-1) === "tag");
  return tags.some(({ path, value }) => (valueAt(before, path) ?? value) !== value);
}

export function countReach(moment) {
  const { step, change, refusal, before, after, wasHeldBack, isHeldBack, count } = moment;
  if (step.reload && refusal) count("refused reloads");
  if (step.reload && before !== after) count("reloads that changed something");
  if (!step.changes) return;
  count(refusal ? "refused" : "accepted");
  if (refusal) return;
  if (!change) count("batches");
  if (change?.action === "reset" && before !== after) count("resets that changed something");
  if (change?.action === "set" && countEarlierSets(moment, change.path) >= 2) {
    count("third writes to a path");
  }
  if (switchesTag(moment)) count("tag switches");
  if (wasHeldBack && !isHeldBack) count("refused reloads overridden");
}
