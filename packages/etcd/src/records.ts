// The history's records, one to a key. They stand beside the prefix, where no load or watch looks.
import { type ConfigError, ConfigLoadError } from "@valiconf/core";
import { numberedRecord, type StoredRecord } from "@valiconf/load";
import type { ICompare, IRangeRequest, IRequestOp } from "etcd3";
import { type Connection, DENIED } from "./connection.ts";
import { nameOf, rangeOf } from "./keys.ts";

/** Enough for any safe integer, so that keys sort as their ids do. */
const DIGITS = 16;
const RECORD_NAME = /^\d{16}$/;

/** What a commit checks and does besides its changes. */
export interface Additions {
  compare: ICompare[];
  success: IRequestOp[];
}

export class Records {
  private readonly prefix: string;
  /** Where to look for the latest record, so that etcd need not sort them all. */
  private lastSeen = 0;

  constructor(private readonly connection: Connection) {
    // "." sorts before "/", so this is outside the config's prefix even if that is "/".
    this.prefix = `${connection.settings.prefix.slice(0, -1)}.valiconf-history/`;
  }

  async all(): Promise<StoredRecord[]> {
    const { records } = await this.read({}).catch((error: unknown) => {
      if (!DENIED.test(String(error))) throw error;
      const reason = `etcd refused: permission denied. To read the history, ${this.grant("read")}`;
      throw new ConfigLoadError(reason, { source: "etcd" }, error);
    });
    return records;
  }

  /**
   * Numbers a record, and drops those that it pushes out. Call it after reading the snapshot that
   * the commit builds on: a rival that takes the number then also fails the commit's guard.
   */
  async adding(record: string): Promise<Additions> {
    const id = await this.nextId();
    const key = this.keyOf(id);
    const oldestKept = Math.max(1, id + 1 - (this.connection.settings.history as number));
    return {
      // That guard misses a rival whose keys an operator has since deleted.
      compare: [{ key, target: "Create", result: "Equal", create_revision: 0 }],
      success: [
        { request_put: { key, value: Buffer.from(numberedRecord(record, id)) } },
        { request_delete_range: { key: this.keyOf(0), range_end: this.keyOf(oldestKept) } },
      ],
    };
  }

  /** Why a commit was refused, if it may pass without its record. */
  obstacleIn(error: unknown): string | undefined {
    if (DENIED.test(String(error))) return this.grant("readwrite");
    if ((error as ConfigError).code !== "too_large") return undefined;
    return "with its record it is over etcd's --max-request-bytes or --max-txn-ops";
  }

  private async nextId(): Promise<number> {
    const taken = new Set<number>();
    let latest = await this.latestFrom(this.lastSeen, taken);
    // The history may have been deleted, or restored from a backup.
    if (this.lastSeen && !latest) latest = await this.latestFrom(0, taken);
    this.lastSeen = latest;
    let id = latest + 1;
    while (taken.has(id)) id++;
    return id;
  }

  /** Reads from the end until it finds a record, and adds the ids that it passes to `taken`. */
  private async latestFrom(first: number, taken: Set<number>): Promise<number> {
    for (let limit = 1; ; limit *= 4) {
      const { records, more } = await this.read({
        key: this.keyOf(first),
        sort_order: "Descend",
        limit,
      });
      for (const { id } of records) taken.add(id);
      const latest = records.find(bearsItsId);
      if (latest || !more) return latest?.id ?? 0;
    }
  }

  private async read(part: IRangeRequest): Promise<{ records: StoredRecord[]; more: boolean }> {
    const { kvs, more } = await this.connection.retrying((client, deadline) =>
      client.kv.range({ ...rangeOf(this.prefix), ...part }, { deadline }),
    );
    const records = kvs.flatMap(({ key, value }) => {
      const name = nameOf(key, this.prefix);
      return RECORD_NAME.test(name) ? [{ id: Number(name), text: value.toString() }] : [];
    });
    return { records, more };
  }

  private keyOf(id: number): Buffer {
    return Buffer.from(this.prefix + String(id).padStart(DIGITS, "0"));
  }

  private grant(access: string): string {
    return `the role needs ${this.prefix}: etcdctl role grant-permission ROLE --prefix ${access} ${this.prefix}`;
  }
}

/** No other counts as the latest, as a stray high number would push out all the rest. */
function bearsItsId({ id, text }: StoredRecord): boolean {
  try {
    return JSON.parse(text).id === id && Number.isSafeInteger(id + 1);
  } catch {
    // A damaged record must not stop a write.
    return false;
  }
}
