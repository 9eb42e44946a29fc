import { formatPath, parsePath } from "@valiconf/core/loader";
import { type Problem, problemsOf } from "../form/form.ts";
import { editsOf, shownSettings } from "./changes.ts";
import type { Page } from "./page.ts";

/** By the path of the nearest setting or section that shows. The empty path has those with no such place. */
export type Problems = ReadonlyMap<string, Problem[]>;

export function placeProblems(page: Page): Problems {
  const problems = new Map<string, Problem[]>();
  for (const { setting, draft, change } of editsOf(page)) {
    if (!change && draft.form) problems.set(setting.path, problemsOf(draft.form));
  }
  if (!page.issues.length) return problems;

  const unread = new Set(problems.keys());
  const pathsTo = (keys: string[]): string[] =>
    keys.map((_, end) => formatPath(keys.slice(0, end + 1)));
  const shown = shownSettings(page);
  const places = new Map(shown.map(({ path, keys }) => [formatPath(keys.map(String)), path]));
  const above = new Set(shown.flatMap(({ keys }) => pathsTo(keys.map(String))));
  for (const { path } of page.state?.sections ?? []) if (above.has(path)) places.set(path, path);

  for (const { path, message } of page.issues) {
    const keys = parsePath(path);
    const steps = pathsTo(keys);
    const depth = steps.findLastIndex((step) => places.has(step));
    const place = places.get(steps[depth] ?? "") ?? "";
    // The server was not sent this draft, so it speaks of an older value.
    if (unread.has(place)) continue;
    problems.set(place, [...(problems.get(place) ?? []), { keys: keys.slice(depth + 1), message }]);
  }
  return problems;
}
