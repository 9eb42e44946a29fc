import type { Origin } from "../errors/issue.ts";

/**
 * What `onEvent` is told. Events name paths and origins, and never hold a secret.
 *
 * @example
 * defineConfig(schema, { onEvent: (event) => log.info(event.type, event.paths) });
 */
export type ConfigEvent = {
  time: Date;
  /** The paths concerned, in which a changed list is one value; empty when the event is about a whole source. */
  paths: readonly string[];
  origin: Origin | undefined;
} & EventDetail;

export type EventDetail =
  | { type: "loaded" | "changed" | "saved" | "reconnected" }
  | { type: "rejected" | "disconnected"; error: unknown }
  | { type: "warning"; message: string };
