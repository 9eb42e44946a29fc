// The history's records, one to a key. They stand beside the prefix, where no load or watch looks.
import { ConfigError, ConfigLoadError } from "@valiconf/core";
import { numberedRecord, type StoredRecord } from "@valiconf/load";
import type { ICompare, IRequestOp } from "etcd3";
import type { Connection } from "./connection.ts";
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
  /** Where to look for the latest record, so that a write need not read them all. */
  private lastSeen = 0;

  constructor(private readonly connection: Connection) {
    // "." sorts before "/", so this is outside the config's prefix even if that is "/".
    this.prefix = `${connection.settings.prefix.slice(0, -1)}.valiconf-history/`;
  }

  async all(): Promise<StoredRecord[]> {
    const records = await this.readFrom(0).catch((error: unknown) => {
      if (!isDenied(error)) throw error;
      const reason = `etcd refused: permission denied. To read the history, ${this.grant("read")}`;
      throw new ConfigLoadError(reason, { source: "etcd" }, error);
    });
    return Array.from(records, ([id, text]) => ({ id, text }));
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

  /** The error of a write that had a record, with the history's part in it. */
  explained(error: unknown): unknown {
    if (isDenied(error)) {
      const reason = `permission denied. A write needs ${this.connection.settings.prefix}, and for its history ${this.grant("readwrite")}`;
      return new ConfigError("refused", `Nothing was saved, as etcd refused: ${reason}`, error);
    }
    if (!(error instanceof ConfigError) || error.code !== "too_large") return error;
    const share = "The history takes two operations, and holds each value before and after";
    return new ConfigError("too_large", `${error.message}. ${share}`, error.cause);
  }

  private async nextId(): Promise<number> {
    let records = await this.readFrom(this.lastSeen);
    // The history may have been deleted, or restored from a backup.
    if (this.lastSeen && !latestId(records)) records = await this.readFrom(0);
    this.lastSeen = latestId(records);
    let id = this.lastSeen + 1;
    while (records.has(id)) id++;
    return id;
  }

  /** The text at each id from `first` on. */
  private async readFrom(first: number): Promise<Map<number, string>> {
    const range = { ...rangeOf(this.prefix), key: this.keyOf(first) };
    const { kvs } = await this.connection.retrying((client, deadline) =>
      client.kv.range(range, { deadline }),
    );
    const records = new Map<number, string>();
    for (const { key, value } of kvs) {
      const name = nameOf(key, this.prefix);
      if (RECORD_NAME.test(name)) records.set(Number(name), value.toString());
    }
    return records;
  }

  private keyOf(id: number): Buffer {
    return Buffer.from(this.prefix + String(id).padStart(DIGITS, "0"));
  }

  private grant(access: string): string {
    return `the role needs ${this.prefix}: etcdctl role grant-permission ROLE --prefix ${access} ${this.prefix}`;
  }
}

/** Only a record that bears its key's id counts, as a stray high number would push out all the rest. */
function latestId(records: Map<number, string>): number {
  for (const [id, text] of [...records].reverse()) {
    try {
      if (JSON.parse(text).id === id && Number.isSafeInteger(id + 1)) return id;
    } catch {
      // A damaged record must not stop a write.
    }
  }
  return 0;
}

function isDenied(error: unknown): boolean {
  return String(error).includes("permission denied");
}
