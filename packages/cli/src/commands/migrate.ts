import { readFileSync } from "node:fs";
import { ConfigError } from "@valiconf/core";
import type { Stored } from "@valiconf/load";
import { lock, writeFile } from "@valiconf/node/editing";
import { type Diff, diffOf } from "../migrate/diff.ts";
import { type Change, type Plan, planMigration } from "../migrate/plan.ts";
import type { Seen } from "../migrate/survey.ts";
import type { ExitCode } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { paint, printable, success } from "../output/terminal.ts";
import { type Project, QUIET, withConfig } from "../project/project.ts";

/** How often a file may be changed by someone else before this gives up. */
const TRIES = 5;

export async function migrate(project: Project): Promise<ExitCode> {
  const done: Diff[] = [];
  try {
    for (let tries = 0; tries < TRIES; tries++) {
      const plan = await planMigration(project);
      if (plan && (await carryOut(plan, project, done))) return tell(project, plan, done);
    }
    throw new ConfigError("conflict", "Another program keeps changing the config: run this again");
  } catch (error) {
    // Each change leaves the config as it was, so a run that stops halfway does no harm.
    if (done.length) console.error(`Changed ${namesOf(done)} before this failed:`);
    throw error;
  }
}

/** Adds each change to `done`. Gives `false` if one came too late. */
async function carryOut(plan: Plan, project: Project, done: Diff[]): Promise<boolean> {
  for (const change of plan.changes.values()) {
    const diff = await diffOf(change, plan, project);
    const { seen, stored } = change;
    if (
      project.flags.write &&
      !(stored ? await saveStore(project, seen, stored) : saveFile(change))
    )
      return false;
    done.push(diff);
  }
  return true;
}

function namesOf(changes: Diff[]): string {
  return printable([...new Set(changes.map(({ name }) => name))].join(", "));
}

function tell(project: Project, plan: Plan, changes: Diff[]): ExitCode {
  const { write = false } = project.flags;
  const byHand = [...plan.byHand].map(([warning, reason]) => ({ warning, reason }));
  const coloured = (line: string): string => paint(line[0] === "+" ? "green" : "red", line);
  const lines = changes.map(({ diff }) => printable(diff).replace(/^[+-].*/gm, coloured));
  if (byHand.length) lines.push(paint("bold", "Change these by hand:"));
  for (const { warning, reason } of byHand) lines.push(printable(`  ${warning} (${reason})`));
  const names = namesOf(changes);
  if (!changes.length) lines.push(`Nothing ${byHand.length ? "else " : ""}to change`);
  else lines.push(write ? success(`Changed ${names}`) : `Add --write to change ${names}`);
  return respond(project, { ok: true, written: write, changes, byHand }, lines);
}

function saveFile({ seen, bytes, oldBytes }: Change): boolean {
  const held = lock(seen.file as string);
  try {
    const isUnchanged = (): boolean => readFileSync(held.file).equals(oldBytes as Buffer);
    return writeFile(held.file, bytes as Buffer, held, isUnchanged);
  } finally {
    held.release();
  }
}

function saveStore(project: Project, seen: Seen, stored: Stored): Promise<boolean> {
  const use = { ...QUIET, sources: [seen.source], writes: true };
  return withConfig(
    project,
    use,
    async (_, { store }) => !!(await store?.replace(seen.content, stored)),
  );
}
