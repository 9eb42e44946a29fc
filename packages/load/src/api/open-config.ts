// The way in for the `valiconf` command, and for the `config` command of users' own programs.
import type { ReadableNode, WritableNode } from "@valiconf/core";
import { allowRepair, showSecrets } from "@valiconf/core/loader";
import { createLoader, type Host, loaderOf, type Slot } from "../loader/loader.ts";
import type { LoaderOptions } from "../loader/options.ts";
import { load } from "./load-config.ts";

/** How a command's use of a config differs from a program's. */
export interface Opening {
  /** Without this, not even a migration is saved. */
  writes?: boolean;
  /** Opens an invalid config too, and takes any write that adds no problem to it. */
  repairs?: boolean;
  /** Nothing is masked. */
  reveals?: boolean;
}

export async function openConfig(
  options: LoaderOptions,
  host: Host,
  { writes, repairs, reveals }: Opening,
): Promise<WritableNode<unknown>> {
  const partial = options.partial || repairs;
  const loader = createLoader(options.schema, { ...options, partial }, host, false);
  loader.isReadOnly = !writes;
  if (repairs) allowRepair(loader.store);
  if (reveals) showSecrets(loader.store);
  return (await load(loader)) as WritableNode<unknown>;
}

/** The source that saves, in a config that is known to have one. */
export function storeOf(config: ReadableNode<unknown>): Slot {
  return loaderOf(config)?.writable as Slot;
}
