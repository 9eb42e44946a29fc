// A batch of changes from the page.
import {
  at,
  type BatchOptions,
  batchAsync,
  type ReadableNode,
  reset,
  update,
  type WritableNode,
} from "@valiconf/core";
import {
  formatOrigin,
  isContainer,
  type Keys,
  lockAt,
  parsePath,
  pathId,
  runAsync,
  shapeAt,
} from "@valiconf/core/loader";
import { currentPath, rehearse, revive } from "@valiconf/load";
import { fieldsOf, type Moment, momentOf, versionAt } from "@valiconf/settings";
import type { Change } from "../protocol.ts";
import type { Editable } from "./editable.ts";
import { withSecretsBack } from "./kept-secrets.ts";
import { Refusal, refuse } from "./refusal.ts";
import { editableFields } from "./state.ts";

type Config = ReadableNode<unknown>;
type Placed = Change & { keys: string[] };

export async function makeChanges(
  config: Config,
  editable: Editable,
  { changes, dryRun }: { changes: Change[]; dryRun?: boolean },
  note: BatchOptions,
): Promise<void> {
  const placed: Placed[] = [];
  for (const change of changes) placed.push(await withTypes(change, momentOf(config)));
  // This runs once the store has been read, and again if another writer comes first.
  const write = (): void => {
    const moment = momentOf(config);
    refuseForbidden(placed, moment, editable);
    refuseLocked(placed, moment);
    refuseChangedMeanwhile(placed, moment);
    for (const change of placed) stage(config, change, moment);
  };
  await (dryRun ? rehearse(config, write) : batchAsync(config, write, note));
}

/** JSON has no dates and no BigInts. */
async function withTypes(change: Change, { stack }: Moment): Promise<Placed> {
  const keys = keysOf(change.path);
  const shape = shapeAt(stack.shape, keys);
  if (!("value" in change) || !shape) return { ...change, keys };
  return { ...change, keys, value: await runAsync(revive(change.value, shape, undefined, [])) };
}

const DEEPEST = 100;

function keysOf(path: string): string[] {
  try {
    const keys = parsePath(path);
    if (keys.length <= DEEPEST) return keys;
  } catch {
    // It has a quoted key with an escape that JSON lacks.
  }
  return refuse(400, "malformed", "A path cannot be read");
}

function refuseForbidden(changes: Placed[], moment: Moment, editable: Editable): void {
  const all = fieldsOf(moment.stack.shape, moment.secrets);
  const open = new Set(editableFields(all, moment, editable).map(({ keys }) => pathId(keys)));
  // A key in a section that is off, or in another branch, is closed while its switch or tag is.
  const known = new Set(all.filter((field) => !field.isSection).map(({ keys }) => pathId(keys)));
  const isClosed = (keys: Keys): boolean => {
    const ids = keys.map((_, depth) => pathId(keys.slice(0, depth + 1)));
    return ids.some((id) => known.has(id)) && !ids.some((id) => open.has(id));
  };
  // A value that is saved under an old name would be read as its new one's.
  const isAllowed = (keys: Keys, value: unknown): boolean =>
    editable.covers(currentPath(moment.saved.renames, keys)) &&
    (!isContainer(value) ||
      Object.keys(value).every((key) => isAllowed([...keys, key], value[key])));
  const forbidden = changes.filter(
    ({ keys, ...change }) =>
      !editable.covers(keys) || isClosed(keys) || !isAllowed(keys, Object(change).value),
  );
  refuseAll(403, "not_editable", forbidden, () => "This cannot be edited here");
}

/** Also with the very value that it has, or the answer would tell whether a guess at a secret is right. */
function refuseLocked(changes: Placed[], { stack }: Moment): void {
  const locked = changes.filter((change) => !("reset" in change) && lockAt(stack, change.keys));
  refuseAll(409, "overridden", locked, ({ keys }) => {
    const origin = lockAt(stack, keys);
    return `This is set by ${origin && formatOrigin(origin)}: change it there`;
  });
}

function refuseChangedMeanwhile(changes: Placed[], { saved, secrets }: Moment): void {
  const changed = changes.filter(
    ({ keys, seen }) => seen !== undefined && seen !== versionAt(saved, keys, secrets),
  );
  refuseAll(409, "conflict", changed, () => "Someone else has changed this meanwhile");
}

function refuseAll(
  status: number,
  code: string,
  changes: Placed[],
  messageOf: (change: Placed) => string,
): void {
  const issues = changes.map((change) => ({ path: change.path, message: messageOf(change) }));
  if (issues.length) throw new Refusal(status, code, issues);
}

function stage(config: Config, change: Placed, moment: Moment): void {
  const node = at(config as never, change.keys as never) as WritableNode<unknown, unknown>;
  if ("reset" in change) reset(node);
  else if ("clear" in change) node.set(undefined);
  else {
    const value = withSecretsBack(moment, change.keys, change.value);
    // Of an object, only the keys that differ are saved, and the others go on following their layers.
    update(node, (_, _input) => value);
  }
}
