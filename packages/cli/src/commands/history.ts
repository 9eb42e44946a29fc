import { ValidationError } from "@valiconf/core";
import {
  type HistoryEntry,
  history as readHistory,
  revertTo,
  undo as undoChange,
} from "@valiconf/load";
import { type ExitCode, FINE, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { oneLine, paint, printJson, shown, success } from "../output/terminal.ts";
import { knownKeys, nodeAt } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";
import { problemsIn } from "../project/values.ts";

export function history(project: Project, path = ""): Promise<ExitCode> {
  return withConfig(project, { repairs: true }, async (config): Promise<ExitCode> => {
    const entries = await readHistory(nodeAt(config, knownKeys(path, project, config)));
    if (project.flags.json) printJson(entries);
    else console.log(entries.map(entryText).join("\n\n") || "No change has been recorded");
    return FINE;
  });
}

export function undo(project: Project, id?: string): Promise<ExitCode> {
  requireStore(project);
  const { to, message: reason } = project.flags;
  if (id !== undefined && to !== undefined) throw new UsageError("Give an id or --to, not both");
  if (!/^\d+$/.test(id ?? to ?? "0")) {
    throw new UsageError("The id of a change is a number, as history shows it");
  }
  return withConfig(project, { writes: true, repairs: true }, async (config): Promise<ExitCode> => {
    const undoing =
      to === undefined
        ? undoChange(config, id === undefined ? id : Number(id), { reason }).then((one) => [one])
        : revertTo(config, Number(to), { reason });
    const entries = await undoing.catch((error) => {
      // By itself, the error would read as if the config were invalid now.
      if (error instanceof ValidationError && !project.flags.json) {
        console.error("Nothing was undone, as the old values would give:");
      }
      throw error;
    });
    const ids = entries.map((entry) => entry.id);
    const changes = entries
      .flatMap((entry) => entry.changes)
      .map((old) => ({ ...old, before: old.after, after: old.before }));
    const result = { ok: true, undone: to ? ids : ids[0], changes, problems: problemsIn(config) };
    if (!ids.length) return respond(project, result, [`No change came after change ${to}`]);
    const done = success(`Undid change${ids.length > 1 ? "s" : ""} ${ids.join(", ")}`);
    return respond(project, result, [done, changesText(changes)]);
  });
}

function entryText({ id, time, by, reason, undoes, revertsTo, changes }: HistoryEntry): string {
  const when = `${time.toISOString().slice(0, 19).replace("T", " ")} UTC`;
  const effect = undoes ? `undoes ${undoes}` : revertsTo && `goes back to ${revertsTo}`;
  const notes = [by, effect, reason && `"${reason}"`].filter(Boolean);
  const heading = [paint("bold", String(id)), paint("dim", when), oneLine(notes.join("  "))];
  return `${heading.join("  ")}\n${changesText(changes)}`;
}

function changesText(changes: HistoryEntry["changes"]): string {
  const width = changes.reduce((most, { path }) => Math.max(most, path.length), 0);
  const lines = changes.map(({ path, before, after }) => {
    const values = `${paint("red", shown(before))} → ${paint("green", shown(after))}`;
    const isOnlyMarked = before === undefined && after === undefined;
    const what = isOnlyMarked ? "a lower value was cleared or shown again" : values;
    return `    ${oneLine(path).padEnd(width)}  ${what}`;
  });
  return lines.join("\n");
}
