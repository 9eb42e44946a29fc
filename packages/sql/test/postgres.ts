import { batchAsync, close, loadConfig } from "@valiconf/auto";
import { postgresStore } from "@valiconf/sql";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { z } from "zod";
import { testNeeding } from "../../../test/needs.ts";
import {
  HOW_TO_GET_POSTGRES,
  hasPostgres,
  startPostgres,
} from "../../../test/support/postgres-server.ts";

export const available = hasPostgres();
export const test = testNeeding("Postgres", available, HOW_TO_GET_POSTGRES);

export const eventually = (look) => expect.poll(look, { timeout: 30_000, interval: 20 });

/** One server for the file that calls this. */
export function sharedServer() {
  const shared = {};
  let server;
  beforeAll(async () => {
    if (!available) return;
    server = await startPostgres();
    const { port, url, folder } = server;
    Object.assign(shared, {
      port,
      url,
      folder,
      kill: () => server.kill(),
      start: () => server.start(),
    });
  });
  afterAll(() => server?.stop());
  return shared;
}

export const accessTo = (port) => ({
  host: "127.0.0.1",
  port: Number(port),
  user: "postgres",
  database: "postgres",
});

/** A pool that lasts for one test. */
export function poolTo(port, options) {
  const pool = new pg.Pool({ ...accessTo(port), ...options });
  pool.on("error", () => {});
  // A connection that a test has silenced would keep this waiting.
  onTestFinished(() => void (pool.ending || pool.end()));
  return pool;
}

const schema = z.object({ n: z.number().max(1000).default(0), any: z.unknown().optional() });

/** One instance of an application, with what it has heard. */
export async function instance(client, options, rest) {
  const [connection, errors, heard] = [[], [], []];
  const config = await loadConfig(schema, {
    sources: [postgresStore(client, { interval: 30, ...options })],
    watch: true,
    onEvent: ({ type }) => type.endsWith("connected") && connection.push(type),
    onError: (error) => errors.push(error),
    ...rest,
  });
  onTestFinished(() => close(config));
  config.n.subscribe((n) => heard.push(n));
  return {
    config,
    connection,
    errors,
    heard,
    n: () => config.n.get(),
    set: (key, value, note) => batchAsync(config, () => config[key].set(value), note),
    increment: () => batchAsync(config, () => config.n.set(config.n.get() + 1)),
  };
}
