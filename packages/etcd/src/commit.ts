import { ConfigError } from "@valiconf/core";
import type { ICompare, IRequestOp, ITxnRequest } from "etcd3";
import { throwUnlessRetriable } from "./commit-errors.ts";
import { type Connection, reasonOf } from "./connection.ts";
import { keyNamed, rangeOf } from "./keys.ts";
import type { Changes } from "./layout.ts";
import type { PrefixState } from "./reads.ts";
import type { Additions } from "./records.ts";

/**
 * Makes `changes` in one transaction, if the prefix is still as in `base`. One that etcd may have
 * applied is never sent again.
 */
export async function commitChanges(
  connection: Connection,
  base: PrefixState,
  changes: Changes,
  additions: Additions = { compare: [], success: [] },
): Promise<boolean> {
  const { prefix, maxOperations } = connection.settings;
  const room = maxOperations - additions.success.length;
  if (changes.size > room) {
    const reason = `it changes ${changes.size - 1} keys, and one transaction holds ${room - 1} (etcd's --max-txn-ops, and the maxOperations option)`;
    throw new ConfigError("too_large", `Nothing was saved: ${reason}`);
  }
  const nothingPut: ICompare = {
    ...rangeOf(prefix),
    target: "Mod",
    result: "Less",
    mod_revision: base.revision + 1,
  };
  const always = [nothingPut, ...additions.compare];
  // A key that an operator deleted has no revision left to compare, so each must be seen to exist.
  const stillThere = Array.from(base.entries.keys(), (name) => exists(keyNamed(name, prefix)));
  const writes = Array.from(changes, ([name, value]): IRequestOp => {
    const key = keyNamed(name, prefix);
    return value ? { request_put: { key, value } } : { request_delete_range: { key } };
  });
  writes.push(...additions.success);

  const isFew = always.length + stillThere.length <= maxOperations;
  const guards = !isFew && nestedGuards(stillThere, maxOperations - writes.length, prefix);
  if (guards) {
    try {
      const request = { compare: always, success: [...guards, ...writes] };
      return (await send(connection, request)) !== undefined;
    } catch (error) {
      // It may fit without the guards.
      if ((error as ConfigError).code !== "too_large") throw error;
    }
  }
  const compare = [...always, ...stillThere].slice(0, maxOperations);
  const revision = await send(connection, { compare, success: writes });
  if (revision === undefined) return false;
  if (!isFew) await confirmNoneDeleted(connection, base, revision);
  return true;
}

function exists(key: Buffer): ICompare {
  return { key, target: "Create", result: "Greater", create_revision: 0 };
}

/**
 * Spreads comparisons over nested transactions, if they fit: etcd counts their number and the size
 * of the largest against `room`. A nested one that fails does not fail its parent, so it then asks
 * for a revision that cannot exist, for which etcd refuses the whole before it applies any of it.
 */
function nestedGuards(all: ICompare[], room: number, prefix: string): IRequestOp[] | undefined {
  const size = Math.ceil(room / 2);
  if (all.length > size * (room - size)) return undefined;
  const abort = { request_range: { key: Buffer.from(prefix), revision: Number.MAX_SAFE_INTEGER } };
  const guards: IRequestOp[] = [];
  for (let start = 0; start < all.length; start += size) {
    guards.push({ request_txn: { compare: all.slice(start, start + size), failure: [abort] } });
  }
  return guards;
}

/** Gives the revision of the commit, or nothing if it was not applied and may be tried again. */
async function send(connection: Connection, request: ITxnRequest): Promise<number | undefined> {
  const { timeout } = connection.settings;
  let isSent = false;
  try {
    return await connection.once(Date.now() + timeout, async (client, deadline) => {
      isSent = true;
      const { succeeded, header } = await client.kv.txn(request, { deadline });
      return succeeded ? Number(header.revision) : undefined;
    });
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    if (isSent) throwUnlessRetriable(error);
    return undefined;
  }
}

/** Nothing was put between `base` and the commit, so the same number of keys means the same keys. */
async function confirmNoneDeleted(
  connection: Connection,
  base: PrefixState,
  revision: number,
): Promise<void> {
  if (revision === base.revision + 1) return;
  const { prefix } = connection.settings;
  const doubt = (reason: string, cause?: unknown): never => {
    const message = `The commit was applied, but ${reason}: reload and look before you retry`;
    throw new ConfigError("commit_unknown", message, cause);
  };
  const request = { ...rangeOf(prefix), revision: revision - 1, count_only: true };
  const { count } = await connection
    .retrying((client, deadline) => client.kv.range(request, { deadline }))
    .catch((error: unknown) =>
      doubt(`its result could not be checked (${reasonOf(error)})`, error),
    );
  if (Number(count) !== base.entries.size) doubt("a key was deleted after the write was validated");
}
