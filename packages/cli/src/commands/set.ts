import { batchAsync, reset } from "@valiconf/core";
import { formatPath, holdsSecrets, type Keys, parsePath, valueAt } from "@valiconf/core/loader";
import type { Command } from "commander";
import { askHidden } from "../output/ask.ts";
import { type ExitCode, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { paint, printable, shown, success } from "../output/terminal.ts";
import { isRenamed, knownKeys, type Node, nodeAt } from "../project/paths.ts";
import { type Project, requireStore, withConfig } from "../project/project.ts";
import { fromText, problemsIn, shownValue, storedData } from "../project/values.ts";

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
    // All paths are checked before a value is asked for.
    const paths = words.filter((_, at) => at % 2 === 0);
    const targets = paths.map((path, at) =>
      knownKeys(path, project, config, labelOf(2 * at, project)),
    );
    const edits: Edit[] = [];
    for (const [at, keys] of targets.entries()) {
      const node = nodeAt(config, keys);
      const value = await fromText(node, words[2 * at + 1] ?? (await askHidden(formatPath(keys))));
      edits.push({ keys, make: () => node.set(value) });
    }
    return edits;
  });
}

export function unset(project: Project, ...paths: string[]): Promise<ExitCode> {
  return change(project, async (config) =>
    paths.map((path, at) => {
      const keys = parsePath(path);
      // A key that the store holds can be dropped whether or not the schema has it.
      const isStored = !isRenamed(keys, project) && valueAt(storedData(config), keys) !== undefined;
      if (!isStored) knownKeys(path, project, config, at ? labelOf(at, project) : undefined);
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
    const before = edits.map(({ keys }) => shownValue(nodeAt(config, keys)));
    const makeAll = (): void => {
      for (const { make } of edits) make();
    };
    await batchAsync(config, makeAll, { reason: project.flags.message });

    const values = edits.map(({ keys }) => ({
      path: formatPath(keys),
      value: shownValue(nodeAt(config, keys)),
    }));
    const lines = values.map(({ path, value }, at) => {
      const was = paint("dim", `(was ${shown(before[at])})`);
      return success(`${printable(path)} = ${shown(value)} ${was}`);
    });
    const changed = values.length > 1 ? { values } : values[0];
    return respond(project, { ok: true, ...changed, problems: problemsIn(config) }, lines);
  });
}
