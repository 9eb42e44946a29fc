import type { Listener, Pool } from "./query.ts";
import { CHANNEL } from "./statements.ts";

export interface Listening {
  /** Connects, unless there is a connection. It never fails, as the polls find whatever it misses. */
  keepUp(): void;
  stop(): void;
}

/**
 * Hears of commits at once. The connection is made with the pool's settings but beside it, as one that
 * was borrowed for good would starve a small pool, and keep `pool.end()` waiting.
 */
export function listen(pool: Pool, keepAlive: boolean, heard: (notice: string) => void): Listening {
  let current: Listener | undefined;
  // The polls keep a connection idle in the pool. With no listener, its loss would end the process.
  const ignore = (): void => {};
  pool.on("error", ignore);

  function connect(): Listener {
    const client = new pool.Client(pool.options);
    const drop = (): void => {
      if (current !== client) return;
      current = undefined;
      client.end().catch(ignore);
    };
    client.on("error", drop);
    client.on("end", drop);
    client.on("notification", ({ payload = "" }) => heard(payload));
    client
      .connect()
      .then(() => client.query(`LISTEN ${CHANNEL}`))
      // A commit may have come while nobody listened.
      .then(() => heard(""), drop);
    if (!keepAlive) client.unref?.();
    return client;
  }

  return {
    keepUp() {
      current ??= connect();
    },
    stop() {
      pool.off("error", ignore);
      const client = current;
      current = undefined;
      // A silent server must keep neither `close` waiting nor the process alive.
      client?.unref?.();
      client?.end().catch(ignore);
    },
  };
}
