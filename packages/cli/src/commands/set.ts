import { ConfigError, explain, reset, update } from "@valiconf/core";
import {
  branchesOf,
  formatOrigin,
  formatPath,
  holdsSecrets,
  isListShape,
  type Keys,
  overlaps,
  shapeAt,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import { savedValuesOf } from "@valiconf/load";
import type { Command } from "commander";
import { askHidden } from "../output/ask.ts";
import { type ExitCode, UsageError } from "../output/exit.ts";
import { isRenamed, knownKeys, type Node, nodeAt, typedKeys } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { fromText, storedData, writtenLayer } from "../project/values.ts";
import { change, type Edit } from "./change.ts";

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
    const targets = words
      .filter((_, at) => at % 2 === 0)
      .map((path, at) => {
        const appends = path.endsWith("[]");
        const keys = knownKeys(
          appends ? path.slice(0, -2) : path,
          project,
          config,
          labelOf(2 * at, project),
        );
        if (appends && !isList(project, config, keys))
          throw new UsageError(`${formatPath(keys)} is not a list`);
        return { keys, appends };
      });
    const edits: Edit[] = [];
    for (const [at, { keys, appends }] of targets.entries()) {
      const text = words[2 * at + 1] ?? (await askHidden(formatPath(keys)));
      const value = await fromText(nodeAt(config, appends ? [...keys, 0] : keys), text);
      const append = (node: Node): void =>
        update(node, (_, items) => [...((items ?? []) as unknown[]), value]);
      edits.push({ keys, make: appends ? append : (node) => node.set(value) });
    }
    return edits;
  });
}

function isList(project: Project, config: Node, keys: Keys): boolean {
  if (Array.isArray(nodeAt(config, keys).get())) return true;
  const shape = shapeAt(project.shape, keys);
  return !!shape && branchesOf(unwrapped(shape)).some(isListShape);
}

export function unset(project: Project, ...paths: string[]): Promise<ExitCode> {
  return change(project, async (config) => {
    // A key that the store holds can be dropped whether or not the schema has it.
    const isStored = (keys: Keys): boolean =>
      !isRenamed(keys, project) && valueAt(storedData(config), keys) !== undefined;
    const targets = paths.map((path, at) => {
      const keys = typedKeys(path);
      return isStored(keys)
        ? keys
        : knownKeys(path, project, config, at ? labelOf(at, project) : undefined);
    });
    const unsaved = targets.find((keys) => !isStored(keys) && !isSaved(config, keys));
    return unsaved ? refuseUnset(config, unsaved) : targets.map((keys) => ({ keys, make: reset }));
  });
}

function isSaved(config: Node, keys: Keys): boolean {
  const { data, marker } = writtenLayer(config);
  const { leftOut, valueAt: savedAt } = savedValuesOf(config);
  const others = [...(marker?.removed ?? []), ...leftOut.map((value) => value.keys)];
  return (
    (valueAt(data, keys) ?? savedAt(keys)) !== undefined ||
    others.some((other) => overlaps(other, keys))
  );
}

function refuseUnset(config: Node, keys: Keys): never {
  const { origin } = explain(nodeAt(config, keys));
  const from =
    origin && origin.source !== "default" ? `. It is set by ${formatOrigin(origin)}` : "";
  throw new ConfigError(
    "not_found",
    `Nothing was changed, as ${formatPath(keys)} is not saved${from}`,
  );
}

/** Words that have slipped out of turn would put a secret where a path is quoted. */
function labelOf(at: number, { secrets }: Project): string | undefined {
  return holdsSecrets(secrets) ? `such path (argument ${at + 1})` : undefined;
}
