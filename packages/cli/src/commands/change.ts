// Saves the edits of `set` or `unset` as one change, and tells what became of them.
import { batchAsync, OverriddenError } from "@valiconf/core";
import {
  allSecretsOf,
  formatOrigin,
  formatPath,
  type Keys,
  overlaps,
  placeOf,
  stackOf,
} from "@valiconf/core/loader";
import { rehearse } from "@valiconf/load";
import type { ExitCode } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { paint, printable, printWarning, shown, success } from "../output/terminal.ts";
import { type Node, nodeAt } from "../project/paths.ts";
import { type Project, QUIET, requireStore, withConfig } from "../project/project.ts";
import { problemsIn, shownValue } from "../project/values.ts";

export interface Edit {
  keys: Keys;
  make(node: Node): void;
}

interface Saved {
  path: string;
  before: unknown;
  value: unknown;
}

export function change(
  project: Project,
  plan: (config: Node) => Promise<Edit[]>,
): Promise<ExitCode> {
  requireStore(project);
  return withConfig(project, { writes: true, repairs: true }, async (config) => {
    const edits = await plan(config);
    let hidden: OverriddenError["issues"] = [];
    const saved = await save(project, config, edits).catch((error: unknown) => {
      if (!(error instanceof OverriddenError)) throw error;
      hidden = error.issues;
      return saveHidden(project, config, edits, hidden);
    });

    const lines = saved.map(({ path, before, value }) => {
      const was = paint("dim", `(was ${shown(before)})`);
      return success(`${printable(path)} = ${shown(value)} ${was}`);
    });
    const values = saved.map(({ path, value }) => ({ path, value }));
    const result = {
      ok: true,
      ...(values.length > 1 ? { values } : values[0]),
      hidden: hidden.length ? hidden.map(({ path, origin }) => ({ path, origin })) : undefined,
      problems: hidden.length ? undefined : problemsIn(config),
    };
    const code = respond(project, result, lines);
    for (const { path, origin } of hidden)
      printWarning(`${path} is saved, but hidden here by ${origin && formatOrigin(origin)}`);
    return code;
  });
}

function makeAll(config: Node, edits: Edit[]): void {
  for (const { keys, make } of edits) make(nodeAt(config, keys));
}

async function save({ flags }: Project, config: Node, edits: Edit[]): Promise<Saved[]> {
  const shownValues = (): unknown[] => edits.map(({ keys }) => shownValue(nodeAt(config, keys)));
  const before = shownValues();
  await batchAsync(config, () => makeAll(config, edits), { reason: flags.message });
  const after = shownValues();
  return edits.map(({ keys }, at) => ({
    path: formatPath(keys),
    before: before[at],
    value: after[at],
  }));
}

/** A hidden value counts where the higher sources are absent, so it is validated without them. */
async function saveHidden(
  project: Project,
  config: Node,
  edits: Edit[],
  hidden: OverriddenError["issues"],
): Promise<Saved[]> {
  const showing = edits.filter(({ keys }) => !hidden.some((issue) => overlaps(issue.keys, keys)));
  if (showing.length) await rehearse(config, () => makeAll(config, showing));
  const { sources: all } = project.options;
  const sources = all.slice(0, all.indexOf(requireStore(project)) + 1);
  // A higher source may have made a secret of it, as NAME_FILE does.
  const { store } = placeOf(config);
  const { paths: secrets } = allSecretsOf(store, "input", stackOf(store));
  const options = { ...project.options, secrets: [...(project.options.secrets ?? []), ...secrets] };
  return withConfig({ ...project, options }, { ...QUIET, sources, writes: true }, (lower) =>
    save(project, lower, edits),
  );
}
