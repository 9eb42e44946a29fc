// A fresh config on the same file and sources gives what the running one shows.
import { demandSame, show, Violation } from "../violation.ts";

export function restartAgrees({ step, subjects, fresh, refusal, wasHeldBack }) {
  const isRefusedReload = step.reload && refusal;
  if (fresh.refusal) {
    const isSourceToBlame = step.reload ? isRefusedReload : wasHeldBack;
    if (isSourceToBlame) return;
    throw new Violation("what was saved loads", `the load fails with ${show(fresh.refusal)}`);
  }
  if (isRefusedReload) {
    throw new Violation("a reload takes what a load takes", `it fails with ${show(refusal)}`);
  }
  const law = wasHeldBack ? "held-back changes arrive" : "a restart gives the same config";
  demandSame(law, { running: subjects.saved.config.get(), restarted: fresh.config.get() });
}
