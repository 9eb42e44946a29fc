import { ConfigError } from "@valiconf/core";
import type { Etcd3, ICompare, IKeyValue } from "etcd3";
import { type Connection, isRefusal, reasonOf } from "./connection.ts";
import type { Changes, Entries } from "./layout.ts";
import type { Settings } from "./options.ts";

/** The prefix as it was at one revision. */
export interface Snapshot {
  revision: number;
  entries: Entries;
}

export function rangeOf(prefix: string): { key: Buffer; range_end: Buffer } {
  // The prefix ends in "/", and "0" is the next character.
  return { key: Buffer.from(prefix), range_end: Buffer.from(`${prefix.slice(0, -1)}0`) };
}

export function nameOf({ key }: IKeyValue, prefix: string): string {
  return key.toString().slice(prefix.length);
}

/** A linearizable read. `lastPut` is the revision at which a key that it holds was last put. */
export async function readSnapshot(
  client: Etcd3,
  prefix: string,
  deadline: number,
): Promise<Snapshot & { lastPut: number }> {
  const { header, kvs } = await client.kv.range(rangeOf(prefix), { deadline });
  return {
    revision: Number(header.revision),
    entries: new Map(kvs.map((pair) => [nameOf(pair, prefix), pair.value])),
    lastPut: kvs.reduce((last, pair) => Math.max(last, Number(pair.mod_revision)), 0),
  };
}

/** Makes `changes` in one transaction, if the prefix is still as in `base`. It is sent only once. */
export async function commitChanges(
  connection: Connection,
  settings: Settings,
  base: Snapshot,
  changes: Changes,
): Promise<boolean> {
  const { prefix, timeout, maxOperations } = settings;
  if (changes.size > maxOperations) {
    const reason = `it changes ${changes.size - 1} keys, and one transaction holds ${maxOperations - 1} (etcd's --max-txn-ops, and the maxOperations option)`;
    throw new ConfigError("too_large", `Nothing was saved: ${reason}`);
  }
  const key = (name: string): Buffer => Buffer.from(prefix + name);
  const compare: ICompare[] = [
    { ...rangeOf(prefix), target: "Mod", result: "Less", mod_revision: base.revision + 1 },
    // A key that an operator deleted has no revision left to compare, so each must be seen to exist.
    ...[...base.entries.keys()].slice(0, maxOperations - 1).map(
      (name): ICompare => ({
        key: key(name),
        target: "Create",
        result: "Greater",
        create_revision: 0,
      }),
    ),
  ];
  const success = Array.from(changes, ([name, value]) =>
    value
      ? { request_put: { key: key(name), value } }
      : { request_delete_range: { key: key(name) } },
  );
  let isSent = false;
  try {
    return await connection.once(Date.now() + timeout, async (client, deadline) => {
      isSent = true;
      return (await client.kv.txn({ compare, success }, { deadline })).succeeded;
    });
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const reason = reasonOf(error);
    // It never left this process, so trying again is safe.
    if (!isSent || reason.startsWith("No connection established")) return false;
    if (/too large|too many operations|larger than max/.test(reason)) {
      throw new ConfigError(
        "too_large",
        `Nothing was saved: ${reason} (see etcd's --max-request-bytes and --max-txn-ops)`,
        error,
      );
    }
    if (isRefusal(error) || /database space exceeded|too many requests/.test(reason)) {
      throw new ConfigError("refused", `Nothing was saved, as etcd refused: ${reason}`, error);
    }
    const advice =
      "It may or may not have been applied, and was not sent again: reload and look before you retry";
    throw new ConfigError(
      "commit_unknown",
      `The outcome of the commit is unknown (${reason}). ${advice}`,
      error,
    );
  }
}
