import { ConfigError, type ReadableNode } from "@valiconf/core";
import {
  checkOptions,
  type GivenPattern,
  type PathPattern,
  placeOf,
  reportError,
} from "@valiconf/core/loader";
import { readStoreAgain, savedValuesOf } from "@valiconf/load";
import { momentOf } from "@valiconf/settings";
import type { State } from "../protocol.ts";
import { makeChanges } from "./changes.ts";
import { Editable } from "./editable.ts";
import { takeBack, visibleHistory } from "./history.ts";
import { isFromOtherSite, isVisit } from "./other-site.ts";
import { readCommand } from "./read-command.ts";
import { Refusal, refusalOf, refuse, storeRefusal } from "./refusal.ts";
import { jsonResponse, pageResponse, textResponse } from "./responses.ts";
import { visibleSettings } from "./state.ts";

type Verdict = string | Response | undefined | null | false;

export interface SettingsHandlerOptions<Pattern = PathPattern, More extends unknown[] = []> {
  /** The paths that may be seen and changed. `*` matches one key. */
  editable: readonly Pattern[];
  /**
   * Gives the user's name for the history, a `Response` to send in its place, or nothing for a 401.
   * It gets the handler's own arguments, so a route can pass on the user that its framework found.
   */
  authorize(request: Request, ...more: More): Verdict | PromiseLike<Verdict>;
  /** The page's heading. "Settings" by default. */
  title?: string;
}

/**
 * A settings page and its API, at whatever one URL it is mounted on.
 *
 * @example
 * const handler = settingsHandler(config, { editable: ["mail", "limits"], authorize: adminOf });
 * app.all("/admin/settings", (c) => handler(c.req.raw));
 */
export function settingsHandler<
  T,
  const Pattern extends PathPattern = PathPattern,
  More extends unknown[] = [],
>(
  config: ReadableNode<T>,
  options: SettingsHandlerOptions<GivenPattern<Pattern, T>, More>,
): (request: Request, ...more: More) => Promise<Response> {
  check(config, options);
  const { authorize, title = "Settings" } = options;
  const editable = new Editable(
    options.editable as readonly PathPattern[],
    momentOf(config).stack.shape,
  );

  async function answer(request: Request, more: More): Promise<Response> {
    const isRead = request.method === "GET" || request.method === "HEAD";
    const wantsPage = isRead && !!request.headers.get("accept")?.includes("text/html");
    if (isFromOtherSite(request) && !(wantsPage && isVisit(request)))
      refuse(403, "other_site", "A request from another site is refused");
    const user = await authorize(request, ...more);
    if (typeof user === "object" && user && "status" in user && "headers" in user) return user;
    if (typeof user !== "string" || !user) {
      const advice = "Log in as an admin";
      return wantsPage ? textResponse(advice, 401) : refuse(401, "unauthorized", advice);
    }
    if (wantsPage) return pageResponse(title);
    if (!isRead && request.method !== "POST") refuse(405, "malformed", "Use GET or POST");
    try {
      return jsonResponse(await (isRead ? read(user) : write(request, user)));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const refusal = refusalOf(error, editable);
      if (!refusal) reportError(placeOf(config).store, error);
      throw refusal ?? storeRefusal(error);
    }
  }

  async function read(user: string): Promise<State> {
    // The last request may have gone to another instance, of whose write this one has not heard yet.
    await readStoreAgain(config);
    const history = await visibleHistory(config, editable);
    return { ...visibleSettings(momentOf(config), editable), history, user };
  }

  async function write(request: Request, user: string): Promise<State> {
    const command = await readCommand(request);
    const note = { by: user, reason: command.reason?.trim() || undefined };
    if ("changes" in command) await makeChanges(config, editable, command, note);
    else await takeBack(config, editable, command, note);
    // It has been saved, so nothing may now be answered as a refusal.
    const history = await visibleHistory(config, editable).catch(() => null);
    return { ...visibleSettings(momentOf(config), editable), history, user };
  }

  return (request, ...more) =>
    answer(request, more).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      return jsonResponse({ code: error.code, issues: error.issues }, error.status);
    });
}

function check(
  config: ReadableNode<unknown>,
  options: { editable: unknown; authorize: unknown },
): void {
  const demand = (holds: unknown, reason: string): void => {
    if (!holds) throw new ConfigError("invalid_option", `settingsHandler: ${reason}`);
  };
  const rules = { editable: "any", authorize: "function", title: "string" } as const;
  checkOptions("settingsHandler", options, rules);
  const { editable, authorize } = options;
  const isPath = (path: unknown): boolean => typeof path === "string" || Array.isArray(path);
  const isList = Array.isArray(editable) && editable.length > 0 && editable.every(isPath);
  demand(isList, 'editable lists the paths that admins may see and change, such as ["mail"]');
  demand(authorize, "authorize is required: it gives the name of the request's admin, or nothing");
  demand(!placeOf(config).keys.length, "give it the whole config, and list this path in editable");
  demand(savedValuesOf(config).hasStore, "the config needs a store, or changes would not last");
}
