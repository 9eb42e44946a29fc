import type { Size } from "../grid.ts";
import { IN_A_FILE } from "./in-a-file.ts";
import { IN_ETCD } from "./in-etcd.ts";
import { IN_MEMORY } from "./in-memory.ts";

/** The stores that were filled beforehand, so that the process which is timed is still fresh. */
export interface Stores {
  folder: string;
  hosts: string[];
}

/** `n` counts from 1, so that every write changes a value. */
type Write = (n: number) => unknown;

/** Sets a config up, and gives the work to be timed. */
export type Kind = (size: Size, stores: Stores) => Write | Promise<Write>;

export const KINDS = { ...IN_MEMORY, ...IN_A_FILE, ...IN_ETCD };

export type KindName = keyof typeof KINDS;
