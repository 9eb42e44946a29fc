// Follows the server's state, so that other admins' changes appear.
import { equal } from "@valiconf/core/loader";
import type { State } from "../../protocol.ts";
import { editsOf, isEdit } from "./changes.ts";
import { announce, change, type Drafts, page } from "./page.ts";
import { ask } from "./server.ts";
import { storedDrafts } from "./storage.ts";

const POLL_INTERVAL = 3000;

/** Questions are numbered, so that a slow answer cannot replace a later one. */
let asked = 0;
let answered = 0;

export function startPolling(): void {
  const refreshIfSeen = async (): Promise<unknown> => !document.hidden && refresh();
  const pollLater = (): unknown =>
    setTimeout(() => refreshIfSeen().finally(pollLater), POLL_INTERVAL);
  addEventListener("focus", refreshIfSeen);
  document.addEventListener("visibilitychange", refreshIfSeen);
  refresh().finally(pollLater);
}

export async function refresh(): Promise<void> {
  const number = ++asked;
  const answer = await ask();
  if (number < answered) return;
  answered = number;
  if ("code" in answer) return change({ outage: answer });
  if (!page.outage && equal(answer, page.state)) return;
  const newest = answer.history?.[0];
  const isNews = page.state && newest && newest.id !== page.state.history?.[0]?.id;
  show(answer, page.drafts);
  if (isNews && newest.by !== answer.user) announce(`${newest.by} has just changed the settings`);
}

/** For the answer to a write, which outdates every question that is still open. */
export function showSaved(state: State, drafts: Drafts): void {
  answered = ++asked;
  show(state, drafts);
}

function show(state: State, own: Drafts): void {
  const isSameUser = state.user === page.state?.user;
  const { drafts, reason } = isSameUser
    ? { drafts: own, reason: page.reason }
    : storedDrafts(state.user);
  const before = new Map(page.state?.settings.map((setting) => [setting.path, setting]));
  const kept = new Map(drafts);
  for (const setting of state.settings) {
    const draft = drafts.get(setting.path);
    const old = before.get(setting.path) ?? setting;
    if (!draft || (draft.seen === setting.version && equal(old, setting))) continue;
    // A draft that changed nothing would otherwise take back the new value.
    if (!isEdit(setting, draft) || !isEdit(old, draft)) kept.delete(setting.path);
  }
  change({ state, drafts: kept, reason, outage: undefined });
  // A save whose answer was lost may have gone through.
  if (page.question === "review" && !editsOf(page).length)
    change({ question: undefined, reason: "" });
}
