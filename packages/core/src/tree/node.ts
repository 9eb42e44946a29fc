import { ConfigError } from "../errors/config-error.ts";
import { redacted } from "../secrets/redact.ts";
import { write } from "../store/write.ts";
import type { SubscribeOptions } from "../types/node.ts";
import { type Cell, childCell, type Listener, read } from "./cell.ts";
import { subscribe } from "./subscribe.ts";

/** Registered symbols, so that the ESM and CJS builds know each other's nodes. */
export const CELL = Symbol.for("valiconf.cell");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

type Node = { [CELL]: Cell };

/**
 * A node's prototype is a Proxy. It makes each child once and leaves it on the node as an own
 * property, so a path that was walked before meets no trap.
 */
const traps: ProxyHandler<object> = {
  get(_, key, node: Node): unknown {
    const parent = key !== CELL && node[CELL];
    if (!parent) return;
    if (key === INSPECT) return () => redacted(parent);
    if (key === "toJSON") return () => toJson(redacted(parent));
    if (key === Symbol.toPrimitive) return () => `${JSON.stringify(node)}`;
    if (typeof key === "symbol") return;
    const cell = childCell(parent, key);
    const child = nodeOf(cell);
    if (!cell.loose) {
      // A prototype of its own gives a parent a hidden class of its own, in which the engine can
      // treat the children as constants.
      if (Object.getPrototypeOf(node) === sharedPrototype)
        Object.setPrototypeOf(node, new Proxy({}, traps));
      Object.defineProperty(node, key, { get: () => child, set: (input) => write(cell, input) });
    }
    return child;
  },
  set(_, key, input, node: Node): boolean {
    if (typeof key === "symbol") return false;
    write(childCell(node[CELL], key), input);
    return true;
  },
};

const sharedPrototype = /* @__PURE__ */ new Proxy({}, traps);

export function nodeOf(cell: Cell): object {
  cell.node ??= Object.create(sharedPrototype, {
    get: { value: () => read(cell) },
    set: { value: (input: unknown) => write(cell, input) },
    subscribe: {
      value: (fn: Listener, options?: SubscribeOptions) => subscribe(cell, fn, options),
    },
    [CELL]: { value: cell },
  }) as object;
  return cell.node;
}

export function cellOf(node: unknown): Cell {
  const cell = (node as Partial<Node> | undefined)?.[CELL];
  if (!cell)
    throw new ConfigError("not_a_node", "Expected a node such as config.port, not a value");
  return cell;
}

/** `JSON.stringify` throws on a BigInt. */
export function toJson(value: unknown): unknown {
  const text = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
  return text && JSON.parse(text);
}
