import { batchAsync, loadConfig } from "../../dist/auto.js";
import { etcd } from "../../dist/etcd.js";
import { SIZES, type Size, zeros } from "../grid.ts";
import type { Kind } from "./kinds.ts";
import { schemaOf } from "./schema.ts";

async function connect(hosts: string[]) {
  const { Etcd3 } = await import("etcd3");
  return new Etcd3({ hosts });
}

export async function fillEtcd(hosts: string[]): Promise<void> {
  const client = await connect(hosts);
  try {
    for (const size of SIZES) {
      for (const [group, leaves] of Object.entries(zeros(size))) {
        const keys = Object.keys(leaves).map((key) => `/${size}/${group}/${key}`);
        await Promise.all(keys.map((key) => client.put(key).value(0).exec()));
      }
    }
  } finally {
    client.close();
  }
}

function open(size: Size, hosts: string[]) {
  const sources = [etcd({ hosts, prefix: `/${size}` })];
  return loadConfig(schemaOf(size), { sources, watch: true });
}

/** A write by another client, which is over when the listener given to `listen` has heard it. */
async function untilHeard(size: Size, hosts: string[], listen: (listener: () => void) => void) {
  const writer = await connect(hosts);
  let onHeard = (): void => {};
  listen(() => onHeard());
  return (n: number) => {
    const heard = new Promise<void>((resolve) => {
      onHeard = resolve;
    });
    return Promise.all([writer.put(`/${size}/g3/k3`).value(n).exec(), heard]);
  };
}

export const IN_ETCD = {
  async "Saved to etcd"(size, { hosts }) {
    const config = await open(size, hosts);
    return (n) => batchAsync(config, () => config.g7.k7.set(n));
  },
  async "Heard from etcd"(size, { hosts }) {
    const config = await open(size, hosts);
    return untilHeard(size, hosts, (listener) => config.g3.k3.subscribe(listener));
  },
  async "Heard by bare etcd3"(size, { hosts }) {
    const client = await connect(hosts);
    const watcher = await client.watch().prefix(`/${size}/`).create();
    return untilHeard(size, hosts, (listener) => watcher.on("put", listener));
  },
} satisfies Record<string, Kind>;
