// Somewhere to keep the config for one run: a temporary file, or a server on loopback.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import pg from "pg";
import { HOW_TO_GET_ETCD, hasEtcd, startEtcd } from "../../test/support/etcd-server.ts";
import {
  HOW_TO_GET_POSTGRES,
  hasPostgres,
  startPostgres,
} from "../../test/support/postgres-server.ts";
import type { Kind } from "./config.ts";

interface Place {
  address: string;
  /** What an operator types to give `pool.max` a bad value. */
  badEdit: string;
  makeBadEdit(): unknown;
  stop(): unknown;
}

const BAD_UPDATE = `UPDATE valiconf SET document = '{"pool":{"min":20,"max":"lots"}}'`;

export function giveUp(message: string): never {
  console.error(message);
  process.exit(1);
}

export const PLACES: Record<Kind, () => Promise<Place>> = {
  async sqlite() {
    const folder = mkdtempSync(join(tmpdir(), "fleet-"));
    const address = join(folder, "shop.db");
    return {
      address,
      badEdit: BAD_UPDATE,
      makeBadEdit: () => new Database(address, { timeout: 5000 }).exec(BAD_UPDATE),
      stop: () => rmSync(folder, { recursive: true }),
    };
  },

  async postgres() {
    if (!hasPostgres()) giveUp(HOW_TO_GET_POSTGRES);
    const server = await startPostgres();
    return {
      address: server.url,
      badEdit: BAD_UPDATE,
      async makeBadEdit() {
        const client = new pg.Client(server.url);
        await client.connect();
        await client.query(BAD_UPDATE);
        await client.end();
      },
      stop: () => server.stop(),
    };
  },

  async etcd() {
    if (!hasEtcd()) giveUp(HOW_TO_GET_ETCD);
    const { hosts, members, stop } = await startEtcd();
    return {
      address: String(hosts[0]),
      badEdit: "etcdctl put /shop/pool/max lots",
      makeBadEdit: () => members[0]?.ctl("put", "/shop/pool/max", "lots"),
      stop,
    };
  },
};
