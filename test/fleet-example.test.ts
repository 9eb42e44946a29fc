import { expect, test } from "vitest";
import { root } from "../scripts/manifest.ts";
import { run } from "../scripts/run.ts";
import { testNeeding } from "./needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd } from "./support/etcd-server.ts";
import { HOW_TO_GET_POSTGRES, hasPostgres } from "./support/postgres-server.ts";

const title = (store) => `the fleet example runs on ${store}, and its processes exit by themselves`;

test(title("SQLite by default"), () => runsWith());
testNeeding(
  "Postgres",
  hasPostgres(),
  HOW_TO_GET_POSTGRES,
)(title("Postgres"), () => runsWith("postgres"));
testNeeding("etcd", hasEtcd(), HOW_TO_GET_ETCD)(title("etcd"), () => runsWith("etcd"));

function runsWith(...words) {
  const args = ["--import", "tsx", "examples/fleet/main.ts", ...words];
  const lines = run(process.execPath, args, root).split("\n");
  // etcd sorts its keys, and SQL keeps their order.
  expect(lines.filter((line) => line.includes("went from")).sort()).toEqual([
    "  pool.max went from 80 to 2",
    "  pool.min went from 20 to 1",
  ]);
  expect(lines.filter((line) => /worker 2|refused|^ {2}by /.test(line))).toEqual([
    "  worker 2: pool is 1 to 10",
    "  worker 2: pool is 20 to 50",
    "  refused before it is saved: min must not exceed max",
    '  worker 2: keeps 20 to 50: expected number, got "lots"',
    "  worker 2: pool is 20 to 80",
    "  worker 2: pool is 1 to 2",
    "  by deploy: Spare the database",
    "  worker 2: pool is 20 to 80",
  ]);
}
