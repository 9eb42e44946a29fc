import { Etcd3 } from "etcd3";
import { close, loadConfig } from "../../dist/auto.js";
import { etcd as etcdSource } from "../../dist/etcd.js";
import { HOW_TO_GET_ETCD, hasEtcd, startEtcd } from "../../test/support/etcd-server.ts";
import { pathsInTurn } from "../grid.ts";
import { schemasOf } from "../micro/schemas.ts";
import { atMost, type Findings, figure, table } from "../report.ts";
import { median } from "../samples.ts";

let n = 0;

/** The median milliseconds from sending a commit to each of `count` watchers hearing it. */
async function compare(
  hosts: string[],
  writer: Etcd3,
  count: number,
): Promise<[ours: number, bare: number]> {
  const { schema } = await schemasOf("Zod", 100);
  let onHeard = (): void => {};
  const many = <T>(make: () => T): T[] => Array.from({ length: count }, make);
  const configs = await Promise.all(
    many(() =>
      loadConfig(schema, { sources: [etcdSource({ hosts, prefix: "/ours" })], watch: true }),
    ),
  );
  for (const config of configs) config.g3.k3.subscribe(() => onHeard());
  const clients = many(() => new Etcd3({ hosts }));
  const watchers = await Promise.all(
    clients.map((client) => client.watch().prefix("/bare/").create()),
  );
  for (const watcher of watchers) watcher.on("put", () => onHeard());

  const times: Record<string, number[]> = { ours: [], bare: [] };
  for (let round = 0; round < 200; round++) {
    for (const [prefix, samples] of Object.entries(times)) {
      let left = count;
      const start = performance.now();
      const allHeard = new Promise<void>((resolve) => {
        onHeard = () => {
          if (round >= 100) samples.push(performance.now() - start);
          if (!--left) resolve();
        };
      });
      await Promise.all([writer.put(`/${prefix}/g3/k3`).value(++n).exec(), allHeard]);
    }
  }
  await Promise.all([...configs.map(close), ...watchers.map((watcher) => watcher.cancel())]);
  for (const client of clients) client.close();
  return [median(times.ours), median(times.bare)];
}

export async function etcd(): Promise<Findings> {
  if (!hasEtcd()) throw new Error(HOW_TO_GET_ETCD);
  const { hosts, stop } = await startEtcd();
  const writer = new Etcd3({ hosts });
  try {
    const next = pathsInTurn(100);
    for (const { group, key } of Array.from({ length: 100 }, next))
      await writer.put(`/ours/${group}/${key}`).value(0);
    const results: number[][] = [];
    for (const count of [1, 10, 100])
      results.push([count, ...(await compare(hosts, writer, count))]);
    return {
      table: table(
        ["Watchers", "valiconf, ms", "Bare etcd3, ms"],
        results.map((row) => row.map(figure)),
      ),
      targets: results.map(([count, ours, bare]) =>
        atMost(`etcd commit to listener, ${count} watching`, 1.5, "a bare watch", ours / bare),
      ),
    };
  } finally {
    writer.close();
    await stop();
  }
}
