// What every store must do. A store's test file describes it as a subject, and calls `conformance`.
import type { Source } from "@valiconf/auto";
import { describe, test as plainTest } from "vitest";
import { history } from "./history.ts";
import { laws } from "./laws.ts";
import { migrations } from "./migrations.ts";
import { outages } from "./outages.ts";
import { sealing } from "./sealing.ts";
import { settingsPage } from "./settings-handler.ts";
import { sharing } from "./sharing.ts";
import { skipInvalid } from "./skip-invalid.ts";

export interface Subject {
  name: string;
  /** Plain `set` and `loadConfigSync`; following other writers; the `history` option. */
  can: { sync: boolean; watch: boolean; records: boolean };
  /** The store's own options for every instance, such as a key for secrets. */
  options?: object;
  /** From `testNeeding`, if the store needs a server. */
  test?: typeof plainTest;
  /** Makes an empty store. It is called inside a test, so it can clean up with `onTestFinished`. */
  create(): Place | Promise<Place>;
}

interface Place {
  /** The source for one more instance. */
  open(options: object): Source;
  /** Replaces the document as an operator would, and leaves the records alone. */
  put(document: object): unknown;
  /** Until `bringBack`, nothing can be saved. */
  takeAway(): unknown;
  bringBack(): unknown;
}

export function conformance(subject: Subject): void {
  const parts = { laws, sharing, migrations, skipInvalid, outages, history, sealing, settingsPage };
  for (const [name, part] of Object.entries(parts)) {
    describe(`${subject.name}: ${name}`, () => part(subject, subject.test ?? plainTest));
  }
}
