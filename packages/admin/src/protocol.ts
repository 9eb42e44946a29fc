// What the page and the handler say to each other. Dates and BigInts travel as text.
import type { Setting } from "@valiconf/settings";

/** The answer to a `GET`, and to a `POST` that succeeds. */
export interface State {
  settings: Setting[];
  /** Those that the settings are in. */
  sections: Section[];
  /** Newest first. `null` if the store keeps none. */
  history: Entry[] | null;
  /** As `authorize` named them. */
  user: string;
}

export interface Section {
  path: string;
  keys: string[];
  title?: string;
  description?: string;
}

export interface Entry {
  id: number;
  time: string;
  by: string;
  reason?: string;
  undoes?: number;
  revertsTo?: number;
  /** A value is left out where nothing was saved, and is `[secret]` for a secret. */
  changes: { path: string; before?: unknown; after?: unknown }[];
  /** False if it holds a secret, or also changed what is not editable. */
  canUndo: boolean;
}

export type Command = { reason?: string } & (
  | { changes: Change[]; dryRun?: boolean }
  | { undo: number }
  | { revertTo: number }
);

/** `reset` lets lower layers show. `clear` leaves no value, whatever they have. */
export type Change = { path: string; seen?: string } & (
  | { value: unknown }
  | { reset: true }
  | { clear: true }
);

export interface Refused {
  code: string;
  /** `path` may lie inside a setting, or be a section's. It is empty for a problem of the whole. */
  issues: { path: string; message: string }[];
}

/** A secret in a list or a record is sent as text that starts so. Sent back, it keeps the secret. */
export const KEPT_SECRET = "[secret]#";
