import type { Etcd3 } from "etcd3";
import { nameOf, rangeOf } from "./keys.ts";
import type { Entries } from "./layout.ts";

/** The prefix as it was at one revision. */
export interface PrefixState {
  revision: number;
  entries: Entries;
  /** The revision at which a key was last put. */
  lastPut: number;
}

/** A linearizable read, of the present or else of `revision`. */
export async function readSnapshot(
  client: Etcd3,
  prefix: string,
  deadline: number,
  revision?: number,
): Promise<PrefixState> {
  const { header, kvs } = await client.kv.range({ ...rangeOf(prefix), revision }, { deadline });
  return {
    revision: revision ?? Number(header.revision),
    entries: new Map(kvs.map(({ key, value }) => [nameOf(key, prefix), value])),
    lastPut: kvs.reduce((last, pair) => Math.max(last, Number(pair.mod_revision)), 0),
  };
}

/** Gives nothing if etcd does not have a revision, as after a compaction or a restore. */
export function unlessGone(error: unknown): undefined {
  if (!/required revision (has been compacted|is a future)/.test(String(error))) throw error;
}

/** A linearizable read of one key that tells whether anything was put or deleted since `snapshot`. */
export async function looksUnchanged(
  client: Etcd3,
  prefix: string,
  deadline: number,
  { revision, entries, lastPut }: PrefixState,
): Promise<boolean> {
  const { header, count, kvs } = await client.kv.range(
    { ...rangeOf(prefix), sort_target: "Mod", sort_order: "Descend", limit: 1, keys_only: true },
    { deadline },
  );
  return (
    Number(header.revision) >= revision &&
    Number(count) === entries.size &&
    Number(kvs[0]?.mod_revision ?? 0) === lastPut
  );
}
