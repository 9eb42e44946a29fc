// What the user does to the drafts, and the server's check of them.
import { equal } from "@valiconf/core/loader";
import type { Setting } from "@valiconf/settings";
import type { Refused } from "../../protocol.ts";
import type { Form } from "../form/form.ts";
import { changesOf, editsOf, isEdit, isInConflict } from "./changes.ts";
import { refresh, showSaved } from "./loading.ts";
import { announce, change, type Draft, page, subscribe } from "./page.ts";
import { ask } from "./server.ts";

const CHECK_DELAY = 300;

/** With no form, the setting is to be reset. */
export function edit(setting: Setting, form?: Form): void {
  setDraft(setting, { seen: page.drafts.get(setting.path)?.seen ?? setting.version, form });
}

export function keepMine(setting: Setting): void {
  setDraft(setting, { ...page.drafts.get(setting.path), seen: setting.version });
}

export function setDraft({ path }: Setting, draft: Draft | undefined): void {
  const drafts = new Map(page.drafts);
  if (draft) drafts.set(path, draft);
  else drafts.delete(path);
  change({ drafts });
}

let timer: ReturnType<typeof setTimeout>;
let latest = 0;

export function checkEdits(): void {
  subscribe((before) => {
    if (before.drafts === page.drafts) return;
    latest++;
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_DELAY);
  });
}

/** Conflicts show at their rows already, and would hide what the schema has to say. */
export async function check(): Promise<void> {
  clearTimeout(timer);
  const number = ++latest;
  const edits = editsOf(page).filter(({ setting, draft }) => !isInConflict(setting, draft));
  const changes = changesOf(edits);
  const answer = changes.length ? await ask({ changes, dryRun: true }) : undefined;
  if (number !== latest) return;
  if (answer && "code" in answer) await showRefusal(answer);
  else if (page.issues.length) change({ issues: [] });
}

const OUTAGES = ["unauthorized", "unreachable", "unexpected"];

async function showRefusal(refused: Refused): Promise<void> {
  if (OUTAGES.includes(refused.code)) return change({ outage: refused });
  if (refused.code === "conflict" || refused.code === "overridden") await refresh();
  const inConflict = editsOf(page).filter(({ setting, draft }) => isInConflict(setting, draft));
  const issues = refused.issues.filter(
    ({ path }) => !inConflict.some(({ setting }) => setting.path === path),
  );
  if (!equal(issues, page.issues)) change({ issues });
}

/** The drafts stay until the server has taken them. */
export async function save(): Promise<Refused | undefined> {
  const edits = editsOf(page);
  const answer = await ask({ changes: changesOf(edits), reason: page.reason });
  if ("code" in answer) {
    await showRefusal(answer);
    return answer;
  }
  const drafts = new Map(page.drafts);
  for (const setting of page.state?.settings ?? []) {
    const draft = drafts.get(setting.path);
    const isSent = edits.some((sent) => sent.draft === draft);
    // One that changes nothing, such as a record in another order, must not look saved.
    if (draft && (isSent || !isEdit(setting, draft))) drafts.delete(setting.path);
  }
  change({ question: undefined, reason: "", issues: [] });
  showSaved(answer, drafts);
  announce("Saved");
  return undefined;
}

export async function takeBack(
  command: { undo: number } | { revertTo: number },
  reason: string,
): Promise<Refused | undefined> {
  const answer = await ask({ ...command, reason });
  if ("code" in answer) return answer;
  change({ question: undefined });
  showSaved(answer, page.drafts);
  announce("undo" in command ? "Undone" : "Gone back");
  return undefined;
}
