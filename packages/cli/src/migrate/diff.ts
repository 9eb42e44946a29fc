import { relative } from "node:path";
import type { Project } from "../project/project.ts";
import { masked } from "./masked.ts";
import type { Change, Plan } from "./plan.ts";

export interface Diff {
  name: string;
  diff: string;
}

/** Finding the shortest diff takes the square of this many edits. */
const MOST_EDITS = 2500;

export async function diffOf(change: Change, plan: Plan, project: Project): Promise<Diff> {
  const { createPatch, FILE_HEADERS_ONLY } = await import("diff");
  const { file, source } = change.seen;
  const name = file ? relative(".", file) : source.name;
  const [before = "", after = ""] = [change.before, change.after].map((text) =>
    masked(text, change, plan, project).replace(/\r\n?/g, "\n"),
  );
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY, maxEditLength: MOST_EDITS };
  const diff = createPatch(name, before, after, undefined, undefined, options);
  return { name, diff: diff ?? `${name}: too many lines change to show\n` };
}
