// Test runners, printers and frameworks look at an object by reading properties that it may have.
// If every name gave another node, they would take a node for a mock, a proxy or an endless chain.
import { isPlain, pick } from "../data/containers.ts";
import { keysOf } from "../data/keys.ts";
import { childShape, declaredKeys, shapeAt } from "../schema/navigate.ts";
import { type Cell, read } from "./cell.ts";

/**
 * Whether reading `key` is a tool's question and not a step into the config. A key that is declared
 * or has a value never is. Nor is an ordinary word, so that a typo can be refused with a hint.
 */
export function isProbe(parent: Cell, key: string): boolean {
  const isRepeated = key === parent.key && !!parent.parent;
  // Tools keep out of the way of ordinary names: theirs start with a sign, or belong to every object.
  const isToolsName = /^[_$@]/.test(key) || key in Object.prototype;
  if (!isRepeated && !isToolsName) return false;
  const value = read(parent);
  const shape = shapeAt(parent.tree.shape, keysOf(parent));
  if (pick(value, key) !== undefined || (shape && declaredKeys(shape).includes(key))) return false;
  const takesAnyKey = !!childShape(shape, key) && (value == null || isPlain(value));
  // In a record any name may be a key, so all that can be done is to end a tool's chain.
  if (takesAnyKey) return isRepeated && value === undefined && isToolsName;
  return isToolsName || !shape;
}
