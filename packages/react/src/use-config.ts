import type { ReadableNode } from "@valiconf/core";
import { fieldValue, serverValue } from "@valiconf/core/binding";
import { useSyncExternalStore } from "react";

/**
 * A node's value. The component renders again only when something at or under that node changes.
 *
 * @example
 * function Port() {
 *   return <output>{useConfig(config.server.port)}</output>;
 * }
 */
export function useConfig<T>(node: ReadableNode<T>): T {
  // A node's methods work detached and its value is cached, which is all that React asks of a store.
  // An absent key's node may be new at each render, but only until something subscribes to it.
  return useSyncExternalStore(
    node.subscribe,
    () => fieldValue(node),
    () => serverValue(node),
  );
}
