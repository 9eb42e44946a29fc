import { type Listener, type Pool, type Query, queryOf, within } from "./query.ts";
import { CHANNEL } from "./statements.ts";

export interface ListenOptions {
  keepAlive: boolean;
  timeout: number;
  heard(notice: string): void;
  /** The program may prepare each connection of its pool, as with `SET search_path`, but not this one. */
  seesSameTable(query: Query): Promise<boolean>;
}

const ignore = (): void => {};

/**
 * Hears of commits at once. The connection is made with the pool's settings but beside it, as one that
 * was borrowed for good would starve a small pool, and keep `pool.end()` waiting.
 */
export class Listening {
  /**
   * For the polls, while it can serve them. They show that it is alive, and on the pool they would
   * keep a connection from ever timing out, and so the process from ending.
   */
  query: Query | undefined;
  private client: Listener | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly options: ListenOptions,
  ) {
    // A read leaves a connection idle in the pool. With no listener, its loss would end the process.
    pool.on("error", ignore);
  }

  /** Connects, unless there is a connection. It never fails, as the polls find whatever it misses. */
  keepUp(): void {
    if (this.client) return;
    const client = new this.pool.Client(this.pool.options);
    const lose = (): void => {
      if (this.client === client) this.drop();
    };
    this.client = client;
    client.on("error", lose);
    client.on("end", lose);
    client.on("notification", ({ payload = "" }) => this.options.heard(payload));
    this.start(client).catch(lose);
    if (!this.options.keepAlive) client.unref?.();
  }

  drop(): void {
    const { client } = this;
    this.client = undefined;
    this.query = undefined;
    // A silent server must keep neither `close` waiting nor the process alive.
    client?.unref?.();
    client?.end().catch(ignore);
  }

  stop(): void {
    this.pool.off("error", ignore);
    this.drop();
  }

  private async start(client: Listener): Promise<void> {
    const { timeout, heard, seesSameTable } = this.options;
    const query = queryOf(client, timeout);
    await within(timeout, client.connect());
    await query(`LISTEN ${CHANNEL}`, []);
    if ((await seesSameTable(query)) && this.client === client) this.query = query;
    // A commit may have come while nobody listened.
    heard("");
  }
}
