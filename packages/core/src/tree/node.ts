import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { attach, type Cell, createCell, type Listener, read } from "./cell.ts";
import type { SubscribeOptions } from "./node-types.ts";
import { isProbe } from "./probes.ts";
import { asJson, asText } from "./show.ts";
import { subscribe } from "./subscribe.ts";
import { sweepIfNeeded } from "./sweep.ts";

/** Registered symbols, so that the ESM and CJS builds know each other's nodes. */
export const CELL = Symbol.for("valiconf.cell");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** A node's only enumerable property, so that deep equality has something to compare. */
const COMPARED = Symbol.for("value");

type Node = { [CELL]: Cell; get(): unknown };

/** What deep equality compares. Masks are all alike, so a node with a secret equals only itself. */
function compared(this: Node): unknown {
  const cell = this[CELL];
  const masked = cell.tree.redact(cell);
  return equal(masked, read(cell)) ? masked : [masked, this.get];
}

/**
 * A node's prototype is a Proxy. It makes each child once and leaves it on the node as an own
 * property, so a path that was walked before meets no trap.
 */
const traps: ProxyHandler<object> = {
  get(_, key, node: Node): unknown {
    // Frameworks leave an object of a kind of its own as it is, and do not wrap it.
    if (key === Symbol.toStringTag) return "ConfigNode";
    const parent = key !== CELL && node[CELL];
    if (!parent) return;
    const { tree } = parent;
    if (key === INSPECT) return () => tree.redact(parent);
    if (key === "toJSON") return () => asJson(parent);
    if (key === Symbol.toPrimitive) return () => asText(parent);
    if (typeof key === "symbol") return;
    if (isProbe(parent, key)) return Reflect.get(Object.prototype, key, node);
    const cell = childCell(parent, key);
    const child = nodeOf(cell);
    // A prototype of its own gives a parent a hidden class of its own, in which the engine can
    // treat the children as constants.
    if (Object.getPrototypeOf(node) === sharedPrototype) {
      Object.setPrototypeOf(node, new Proxy({}, traps));
    }
    const set = (input: unknown): void => tree.write(cell, input);
    Object.defineProperty(node, key, { get: () => child, set, configurable: true });
    return child;
  },
  // Some printers ask before they call.
  has: (target, key) => key === INSPECT || key in target,
  set(_, key, input, node: Node): boolean {
    if (typeof key === "symbol") return false;
    const parent = node[CELL];
    parent.tree.write(childCell(parent, key), input);
    return true;
  },
};

const sharedPrototype = /* @__PURE__ */ new Proxy({}, traps);

export function nodeOf(cell: Cell): object {
  const { write, readDraft } = cell.tree;
  cell.node ??= Object.create(sharedPrototype, {
    get: { value: readDraft ? () => readDraft(cell) : () => read(cell) },
    set: { value: (input: unknown) => write(cell, input) },
    subscribe: {
      value: (fn: Listener, options?: SubscribeOptions) => subscribe(cell, fn, options),
    },
    [CELL]: { value: cell },
    [COMPARED]: { get: compared, enumerable: true },
  }) as object;
  return cell.node;
}

export function cellOf(node: unknown): Cell {
  const cell = (node as Partial<Node> | undefined)?.[CELL];
  if (cell) return cell;
  throw new ConfigError("not_a_node", "Expected a node such as config.port, not a value");
}

function childCell(parent: Cell, key: string): Cell {
  const known = parent.children?.get(key);
  if (known) return known;
  sweepIfNeeded(parent.tree);
  return attach(createCell(parent.tree, parent, key));
}

export function descendant(cell: Cell, keys: Keys): Cell {
  return keys.map(String).reduce(childCell, cell);
}
