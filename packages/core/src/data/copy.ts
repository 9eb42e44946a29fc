import { builtInClassOf, isContainer, shallowCopy } from "./containers.ts";

/** Why a value cannot be config data. `keys` is filled in while the stack unwinds. */
export class Uncopyable {
  keys: string[] = [];
}

/**
 * Copies data so that neither side can change the other. Keys holding `undefined` are dropped, as
 * it means "absent". Throws `Uncopyable` at a `__proto__` key or below `room` levels of nesting, which
 * is also where a cycle ends.
 */
export function copy(value: unknown, room = Infinity): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!isContainer(value)) return copyLeaf(value, room);
  if (room < 1) throw new Uncopyable();
  const result = shallowCopy(value);
  for (const key of Object.keys(result)) {
    try {
      if (key === "__proto__") throw new Uncopyable();
      if (result[key] !== undefined) result[key] = copy(result[key], room - 1);
      else if (!Array.isArray(result)) delete result[key];
    } catch (error) {
      if (error instanceof Uncopyable) error.keys.unshift(key);
      throw error;
    }
  }
  return result;
}

/** Instances of other classes may have private state, so they are kept by reference. */
function copyLeaf(value: object, room: number): unknown {
  const kind = builtInClassOf(value);
  if (kind === "Date") return new Date(value as Date);
  if (kind === "URL") return new URL(value as URL);
  if (kind === "Map") return new Map(copy([...(value as Map<unknown, unknown>)], room) as []);
  if (kind === "Set") return new Set(copy([...(value as Set<unknown>)], room) as []);
  return value;
}
