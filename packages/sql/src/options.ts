import { ConfigError } from "@valiconf/core";
import { checkOptions } from "@valiconf/core/loader";
import { LONGEST_DELAY, STORE_OPTIONS, type StoreOptions } from "@valiconf/load";

export interface SqlOptions extends StoreOptions {
  /** Tells several configs in one table apart. `"default"` by default. */
  name?: string;
  /** `"valiconf"` by default. The history's table has `_history` added. */
  table?: string;
  /** Milliseconds between polls when watched. 1,000 by default. */
  interval?: number;
  /** Milliseconds to wait for an answer, or for a lock. 5,000 by default. */
  timeout?: number;
}

export interface Settings {
  /** The function that was called, which origins name. */
  source: string;
  name: string;
  /** Quoted, and ready to stand in a statement. */
  table: string;
  historyTable: string;
  location: string;
  interval: number;
  timeout: number;
  storeOptions: StoreOptions;
}

/** Postgres cuts a name short after 63 bytes, and `_history` takes eight. */
const LONGEST_TABLE = 55;
const LONGEST_NAME = 200;

export function settingsOf(source: string, options: SqlOptions): Settings {
  const rules = { name: "string", table: "string", interval: "number", timeout: "number" } as const;
  checkOptions(source, options, { ...STORE_OPTIONS, ...rules });
  const {
    name = "default",
    table = "valiconf",
    interval = 1000,
    timeout = 5000,
    ...storeOptions
  } = options;
  const demand = (holds: boolean, reason: string): void => {
    if (!holds) throw new ConfigError("invalid_option", `${source}: ${reason}`);
  };
  demand(isPlainText(name, LONGEST_NAME), `name is plain text of 1 to ${LONGEST_NAME} bytes`);
  demand(isPlainText(table, LONGEST_TABLE), `table is plain text of 1 to ${LONGEST_TABLE} bytes`);
  demand(
    [interval, timeout].every((time) => time > 0 && time <= LONGEST_DELAY),
    "interval and timeout are milliseconds above 0",
  );
  return {
    source,
    name,
    table: quoted(table),
    historyTable: quoted(`${table}_history`),
    location: `row ${JSON.stringify(name)} of table ${quoted(table)}`,
    interval,
    timeout,
    storeOptions,
  };
}

/** A driver would cut a NUL short, and give two lone surrogates the same bytes. */
function isPlainText(text: string, mostBytes: number): boolean {
  return /^[^\p{Cc}\p{Cs}]+$/u.test(text) && Buffer.byteLength(text) <= mostBytes;
}

function quoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}
