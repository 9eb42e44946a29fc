// Nothing tells a changed copy of an item from a new item. Mostly both give the same config.
import {
  type Container,
  isContainer,
  isPlain,
  pick,
  shallowCopy,
  valueAt,
} from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { isIndex } from "../data/keys.ts";
import { childShape } from "../schema/navigate.ts";
import type { Task } from "../validation/task.ts";
import { validateInput } from "../validation/validate-input.ts";
import type { Strangers, Tracing } from "./handed-back.ts";
import { inputInEffect, type Part } from "./output-parts.ts";

/** Whether an item that is taken as new would lose a key or be transformed twice, were it a copy. */
export function* wouldHarmCopy(strangers: Strangers, { objects }: Tracing): Task<boolean> {
  const { parent, items, gone } = strangers;
  if (!items.length) return false;
  if (parent.isUntraced) return true;
  if (items.some(({ value }) => isContainer(value)) && gone.some(mayLoseKey)) return true;

  const transformed = new Set<string>();
  const note = ({ input, output, shape, children }: Part, keys: string[]): void => {
    for (const [key, child] of children) note(child, [...keys, key]);
    if (children.size || equal(inputInEffect(input, shape) ?? output, output)) return;
    for (const leaf of leafPaths(output, keys)) {
      transformed.add(leafId(leaf, valueAt(output, leaf.slice(keys.length))));
    }
  };
  for (const part of parent.children.values()) note(part, []);

  for (const { key, value, input } of items) {
    const suspects = leafPaths(value, [], objects).filter((keys) =>
      transformed.has(leafId(keys, valueAt(value, keys))),
    );
    if (!suspects.length) continue;
    // A step such as `trim` leaves its own output as it is.
    const shape = childShape(parent.shape, key);
    if (!shape?.validate) return true;
    const { output } = yield* validateInput(shape, input);
    if (suspects.some((keys) => !equal(valueAt(output, keys), valueAt(value, keys)))) return true;
  }
  return false;
}

function mayLoseKey({ wasReadWhole, children }: Part): boolean {
  return wasReadWhole || [...children.values()].some(mayLoseKey);
}

/**
 * Runs `work` on the output, and notes which objects with a key that the output does not show it reads
 * whole. Any other cannot have been copied.
 */
export function watchingReads<T>(whole: Part, work: (output: unknown) => T): T {
  let isRunning = true;
  const watch = (part: Part): unknown => {
    const { input, output, children } = part;
    const items = new Map([...children].map(([key, child]) => [key, watch(child)]));
    const hasUnshownKey =
      isPlain(input) && isPlain(output) && Object.keys(input).some((key) => !children.has(key));
    const isSame = [...items].every(([key, item]) => item === pick(output, key));
    if (isSame && !hasUnshownKey) return output;

    const watched = Object.assign(shallowCopy(output as Container), Object.fromEntries(items));
    const unread = new Set(hasUnshownKey ? items.keys() : []);
    for (const key of unread) {
      const get = (): unknown => {
        if (isRunning && unread.delete(key)) part.wasReadWhole = !unread.size;
        return items.get(key);
      };
      Object.defineProperty(watched, key, { get });
    }
    if (hasUnshownKey) part.wasReadWhole = !unread.size;
    part.output = Object.freeze(watched);
    return watched;
  };
  const result = work(watch(whole));
  isRunning = false;
  return result;
}

/** Leaves out what lies in the `known` objects. */
function leafPaths(value: unknown, keys: string[], known?: Tracing["objects"]): string[][] {
  if (known?.has(value)) return [];
  if (!isContainer(value)) return [keys];
  return Object.keys(value).flatMap((key) => leafPaths(value[key], [...keys, key], known));
}

/** Indexes are left out, as the items of an inner list may have moved. */
function leafId(keys: string[], value: unknown): string {
  return JSON.stringify([keys.filter((key) => !isIndex(key)), typeof value, String(value)]);
}
