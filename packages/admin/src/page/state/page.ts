// All that the page knows. It is replaced on each change, never altered.
import type { Refused, State } from "../../protocol.ts";
import type { Form } from "../form/form.ts";

/** An edit that is not saved. With no `form`, it is a reset. */
export interface Draft {
  /** The setting's version when the edit began. */
  seen: string;
  form?: Form;
}

export type Drafts = ReadonlyMap<string, Draft>;

type Question = "review" | "discard" | { undo: number } | { revertTo: number };

export interface Page {
  /** The server's last answer. */
  state?: State;
  /** By path. */
  drafts: Drafts;
  reason: string;
  /** What the server last found wrong with the drafts. */
  issues: Refused["issues"];
  /** Why the server cannot be asked just now. */
  outage?: Refused;
  view: "settings" | "history";
  search: string;
  onlyChanged: boolean;
  /** What the open dialog asks. */
  question?: Question;
  /** News of what has just happened. */
  news: string;
}

export let page: Page = {
  drafts: new Map(),
  reason: "",
  issues: [],
  view: "settings",
  search: "",
  onlyChanged: false,
  news: "",
};

const listeners: ((before: Page) => void)[] = [];

export function subscribe(listener: (before: Page) => void): void {
  listeners.push(listener);
}

/** The page has been drawn again when this returns, so the caller may move the focus. */
export function change(part: Partial<Page>): void {
  const before = page;
  page = { ...page, ...part };
  for (const listener of listeners) listener(before);
}

let newsTimer: ReturnType<typeof setTimeout>;

export function announce(news: string): void {
  clearTimeout(newsTimer);
  newsTimer = setTimeout(() => change({ news: "" }), 5000);
  change({ news });
}
