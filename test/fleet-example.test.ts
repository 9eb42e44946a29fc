import { expect } from "vitest";
import { root } from "../scripts/manifest.ts";
import { run } from "../scripts/run.ts";
import { testNeeding } from "./needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd } from "./support/etcd-server.ts";

const test = testNeeding("etcd", hasEtcd(), HOW_TO_GET_ETCD);

test("the fleet example runs, and its processes exit by themselves", () => {
  const lines = run(process.execPath, ["--import", "tsx", "examples/fleet/main.ts"], root).split(
    "\n",
  );
  expect(lines.filter((line) => /worker 2|refused|^ {2}by |went from/.test(line))).toEqual([
    "  worker 2: pool is 1 to 10",
    "  worker 2: pool is 20 to 50",
    "  refused before it reaches etcd: min must not exceed max",
    '  worker 2: keeps 20 to 50: expected number, got "lots"',
    "  worker 2: pool is 20 to 80",
    "  worker 2: pool is 1 to 2",
    "  by deploy: Spare the database",
    "  pool.max went from 80 to 2",
    "  pool.min went from 20 to 1",
    "  worker 2: pool is 20 to 80",
  ]);
});
