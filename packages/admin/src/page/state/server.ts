import type { Command, Refused, State } from "../../protocol.ts";

const PATIENCE = 30_000;

/** A `GET`, or with a command a `POST`. Whatever goes wrong comes back as a refusal. */
export async function ask(command?: Command): Promise<State | Refused> {
  const isWrite = command && !("dryRun" in command);
  const doubt = isWrite ? ", so this may or may not have been saved" : "";
  try {
    const response = await fetch(ownUrl(), {
      method: command ? "POST" : "GET",
      headers: {
        accept: "application/json",
        ...(command && { "content-type": "application/json" }),
      },
      body: JSON.stringify(command),
      // A redirect leads to a login, which only the user can answer.
      redirect: "manual",
      signal: AbortSignal.timeout(PATIENCE),
    });
    if (response.status === 401 || response.type === "opaqueredirect") {
      return refusal("unauthorized", "Your login has expired");
    }
    const body = await response.json().catch(() => undefined);
    if (Array.isArray(response.ok ? body?.settings : body?.issues)) return body;
    if (response.status === 403) return refusal("unauthorized", "Your login does not allow this");
    if (response.status === 413) return refusal("too_large", "This is more than the server takes");
    return refusal(
      "unexpected",
      `The server gave an unexpected answer (${response.status})${doubt}`,
    );
  } catch {
    return refusal("unreachable", `The server cannot be reached${doubt}`);
  }
}

export function ownUrl(): string {
  return location.origin + location.pathname + location.search;
}

function refusal(code: string, message: string): Refused {
  return { code, issues: [{ path: "", message }] };
}
