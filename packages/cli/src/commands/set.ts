import { batchAsync, reset } from "@valiconf/core";
import { formatPath, holdsSecrets, type Keys, parsePath } from "@valiconf/core/loader";
import type { Command } from "commander";
import { askHidden } from "../output/ask.ts";
import { type ExitCode, FINE, UsageError } from "../output/exit.ts";
import { printProblemsLeft, problemsIn } from "../output/problems.ts";
import { paint, printable, printJson, shown } from "../output/terminal.ts";
import { isStoredStray, knownKeys, type Node, nodeAt } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";
import { fromText, shownValue } from "../project/values.ts";

const DASH_ADVICE = "put -- before a value that starts with a dash";

/** commander quotes what it takes for an option, and that may be a secret. */
export function withoutEcho(message: string): string {
  return message.replace(/unknown option '.*'/s, `unknown option: ${DASH_ADVICE}`);
}

/** A value such as `-mXyz` would pass for an option, and end up in a message or the history. */
export function checkSetUse(command: Command): void {
  if (command.args.length % 2 === 0) return;
  let root = command;
  while (root.parent) root = root.parent;
  const { rawArgs } = root as Command & { rawArgs: string[] };
  const hasJoinedOption = rawArgs.some(
    (arg) => /^-[a-z]./i.test(arg) && !command.args.includes(arg),
  );
  if (hasJoinedOption) throw new UsageError(`The last path has no value: ${DASH_ADVICE}`);
  if (command.args.at(-1)?.includes("=")) throw new UsageError("Write PATH VALUE, with no =");
}

/** `words` are paths and values in turn. */
export function set(project: Project, ...words: string[]): Promise<ExitCode> {
  return change(project, async (config) => {
    const settings = words.flatMap((path, at) => {
      if (at % 2) return [];
      return { keys: knownKeys(path, project, config, labelOf(at, project)), text: words[at + 1] };
    });
    const edits: Edit[] = [];
    for (const { keys, text } of settings) {
      const node = nodeAt(config, keys);
      const value = await fromText(node, text ?? (await askHidden(formatPath(keys))));
      edits.push({ keys, make: () => node.set(value) });
    }
    return edits;
  });
}

export function unset(project: Project, ...paths: string[]): Promise<ExitCode> {
  return change(project, async (config) =>
    paths.map((path, at) => {
      const isStray = isStoredStray(parsePath(path), project, config);
      const label = at ? labelOf(at, project) : undefined;
      const keys = isStray ? parsePath(path) : knownKeys(path, project, config, label);
      return { keys, make: () => reset(nodeAt(config, keys)) };
    }),
  );
}

/** Words that have slipped out of turn would put a secret where a path is quoted. */
function labelOf(at: number, { secrets }: Project): string | undefined {
  return holdsSecrets(secrets) ? `such path as argument ${at + 1}` : undefined;
}

interface Edit {
  keys: Keys;
  make(): void;
}

function change(project: Project, plan: (config: Node) => Promise<Edit[]>): Promise<ExitCode> {
  requireStore(project);
  return withConfig(project, { writes: true, repairs: true }, async (config): Promise<ExitCode> => {
    const edits = await plan(config);
    const valuesNow = (): unknown[] => edits.map(({ keys }) => shownValue(nodeAt(config, keys)));
    const before = valuesNow();
    const makeAll = (): void => {
      for (const { make } of edits) make();
    };
    await batchAsync(config, makeAll, { reason: project.flags.message });

    const after = valuesNow();
    const results = edits.map(({ keys }, at) => ({ path: formatPath(keys), value: after[at] }));
    if (project.flags.json) {
      const changed = results[1] ? { values: results } : results[0];
      printJson({ ok: true, ...changed, problems: problemsIn(config) });
      return FINE;
    }
    for (const [at, { path, value }] of results.entries()) {
      const was = paint("dim", `(was ${shown(before[at])})`);
      console.log(`${paint("green", "✓")} ${printable(path)} = ${shown(value)} ${was}`);
    }
    printProblemsLeft(config, project);
    return FINE;
  });
}
