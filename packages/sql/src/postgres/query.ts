import { ConfigError } from "@valiconf/core";
import { reasonOf } from "@valiconf/load";

/** A `pg` pool, or anything else that runs one statement with parameters. */
export interface PostgresClient {
  // biome-ignore lint/suspicious/noExplicitAny: each client has its own type for parameters
  query(text: string, values: any[]): PromiseLike<{ rows: readonly unknown[] }>;
}

/** As much of a `pg` pool as makes the store quicker. */
export interface Pool {
  Client: new (options: unknown) => Listener;
  options: unknown;
  query(query: {
    text: string;
    values: unknown[];
    query_timeout: number;
  }): Promise<{ rows: unknown[] }>;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
}

export interface Listener extends PostgresClient {
  connect(): Promise<unknown>;
  end(): Promise<void>;
  unref?(): void;
  on(event: "error" | "end", listener: () => void): unknown;
  on(event: "notification", listener: (notice: { payload?: string }) => void): unknown;
}

export function poolOf(client: PostgresClient): Pool | undefined {
  const pool = client as unknown as Pool;
  return typeof pool.Client === "function" && pool.options && "idleCount" in pool
    ? pool
    : undefined;
}

export type Query = <Result>(text: string, values: unknown[]) => Promise<Result[]>;

/** Gives up on a connection that has gone silent. A `pg` pool is also told, so that it drops it. */
export function queryOf(client: PostgresClient, timeout: number): Query {
  const pool = poolOf(client);
  return async <Result>(text: string, values: unknown[]) => {
    const answer =
      pool?.query({ text, values, query_timeout: timeout }) ?? client.query(text, values);
    return (await within(timeout, answer)).rows as Result[];
  };
}

export function within<Answer>(timeout: number, answer: PromiseLike<Answer>): Promise<Answer> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer within ${timeout} ms`)), timeout);
    // Whether the wait holds the process is up to the connection.
    timer.unref();
  });
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}

/** At a strict isolation level, this is how a rival's commit shows. */
const CONFLICT = /^(40001|40P01)$/;
/** With these states the server says that it has rolled the statement back, or never began it. */
const ROLLED_BACK = /^(0A|2.|3.|42|44|5[345]|P0)...$|^57(014|P03)$/;

/** Returns if the commit may be tried again. An error that may have come after it is passed on. */
export function explainCommitError(error: unknown): undefined {
  const code = String(Object(error).code);
  if (CONFLICT.test(code)) return undefined;
  if (!ROLLED_BACK.test(code) && code !== "ECONNREFUSED") throw error;
  throw new ConfigError(
    "refused",
    `Nothing was saved, as Postgres refused: ${reasonOf(error)}`,
    error,
  );
}
