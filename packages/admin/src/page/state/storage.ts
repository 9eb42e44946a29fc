// Drafts outlive a reload or a visit to the login, in this tab. Typed secrets do not.
import { replaceSecrets } from "../form/secrets.ts";
import { type Draft, type Page, page, subscribe } from "./page.ts";
import { ownUrl } from "./server.ts";

const keyOf = (user: string): string => `valiconf ${JSON.stringify([ownUrl(), user])}`;

/** Whether leaving the page would lose something. */
let isAtRisk = false;

export function keepDrafts(): void {
  subscribe((before) => {
    if (before.drafts !== page.drafts || before.reason !== page.reason) store(page);
  });
  addEventListener("beforeunload", (event) => isAtRisk && event.preventDefault());
}

function store({ state, drafts, reason }: Page): void {
  if (!state) return;
  isAtRisk = false;
  const harmless = [...drafts].flatMap(([path, draft]) => {
    const form = draft.form && replaceSecrets(draft.form, ({ kept }) => ({ value: kept }));
    if (form === draft.form) return [[path, draft]];
    isAtRisk = true;
    return form?.items ? [[path, { ...draft, form }]] : [];
  });
  try {
    sessionStorage.setItem(keyOf(state.user), JSON.stringify({ drafts: harmless, reason }));
  } catch {
    // Storage is full or turned off.
    isAtRisk = drafts.size > 0;
  }
}

export function storedDrafts(user: string): Pick<Page, "drafts" | "reason"> {
  try {
    const { drafts, reason = "" } = JSON.parse(sessionStorage.getItem(keyOf(user)) ?? "{}");
    return { drafts: new Map<string, Draft>(drafts), reason };
  } catch {
    return { drafts: new Map(), reason: "" };
  }
}
