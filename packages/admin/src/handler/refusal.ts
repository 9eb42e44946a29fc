import { type ConfigError, OverriddenError, ValidationError } from "@valiconf/core";
import type { Refused } from "../protocol.ts";
import type { Editable } from "./editable.ts";

/** Thrown to end a request. Its issues are fit to be sent. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly issues: Refused["issues"],
  ) {
    super(issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("\n"));
  }
}

export function refuse(status: number, code: string, message: string, path = ""): never {
  throw new Refusal(status, code, [{ path, message }]);
}

/** The errors whose messages speak only of what was asked for. */
const STATUS: Record<string, number> = {
  conflict: 409,
  cannot_undo: 409,
  no_history: 409,
  too_large: 413,
  not_storable: 422,
};

const ELSEWHERE = "This conflicts with a setting that cannot be edited here";

/** Gives nothing for a fault of the store, whose message may quote anything. */
export function refusalOf(error: ConfigError, editable: Editable): Refusal | undefined {
  if (error instanceof ValidationError || error instanceof OverriddenError) {
    const issues = error.issues.map(({ keys, path, message, ...more }) => {
      if (editable.covers(keys)) return { path, message };
      // A rule across a section speaks in its author's words. Ours and ArkType's quote the section.
      const isRule = "rule" in more && more.rule === "custom" && !/, got |\(was /.test(message);
      return isRule && editable.leadsTo(keys)
        ? { path, message }
        : { path: "", message: ELSEWHERE };
    });
    return new Refusal(error instanceof OverriddenError ? 409 : 422, error.code, issues);
  }
  const status = STATUS[error.code];
  const { path = "", code, message } = error as ConfigError & { path?: string };
  return status ? new Refusal(status, code, [{ path, message }]) : undefined;
}

export function storeRefusal({ code }: ConfigError): Refusal {
  const message =
    code === "commit_unknown"
      ? "The store did not answer, so this may or may not have been saved. Look before you try again"
      : "The store cannot be used just now, and nothing was saved. The server's log says why";
  return new Refusal(503, code, [{ path: "", message }]);
}
