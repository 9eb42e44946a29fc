import { closeSync, fsyncSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Conf from "conf";
import { fileStore, loadConfigSync } from "../../dist/node.js";
import { build, zeros } from "../grid.ts";
import { schemasOf } from "../micro/schemas.ts";
import { inScratch } from "../process.ts";
import { atMost, type Findings, figure, table } from "../report.ts";
import { median } from "../samples.ts";

const DURABLE = "conf, and an fsync of the folder";
const HISTORY = 1000;

export function saving(): Promise<Findings> {
  return inScratch(async (folder) => {
    const { schema: zodSchema } = await schemasOf("Zod", 100);
    const open = (name: string, history: number) => {
      const file = join(folder, name);
      writeFileSync(file, JSON.stringify(zeros(100), null, "\t"));
      return loadConfigSync(zodSchema, { sources: [fileStore(file, { history })] });
    };
    const config = open("ours.json", 0);
    const recorded = open("recorded.json", HISTORY);
    const schema = build(
      100,
      () => ({ type: "integer", minimum: 0 }) as const,
      (properties) => ({ type: "object", properties }) as const,
    );
    const conf = new Conf<Record<string, unknown>>({ cwd: folder, schema });
    conf.store = zeros(100);

    let n = 0;
    while (n < HISTORY) recorded.g3.k3.set(++n);
    const cases = Object.entries({
      valiconf: () => config.g3.k3.set(++n),
      "valiconf, with a full history of 1,000": () => recorded.g3.k3.set(++n),
      [DURABLE]() {
        conf.set("g3.k3", ++n);
        const descriptor = openSync(folder, "r");
        fsyncSync(descriptor);
        closeSync(descriptor);
      },
      "conf as it comes": () => conf.set("g3.k3", ++n),
    }).map(([name, work]) => ({ name, work, times: [] as number[] }));
    // In runs, so that one does not pay for what another left unsynced. The first round warms up.
    for (let round = 0; round < 6; round++) {
      for (const { work, times } of cases) {
        for (let count = 0; count < 200; count++) {
          const start = performance.now();
          work();
          if (round) times.push((performance.now() - start) * 1000);
        }
      }
    }
    const [ours, withHistory, theirs] = cases.map(({ times }) => median(times));
    return {
      table: table(
        ["A saved write, at 100 leaves", "Microseconds"],
        cases.map(({ name, times }) => [name, figure(median(times))]),
      ),
      targets: [
        atMost("A saved write", 1.3, "conf's, as durable", ours / theirs),
        atMost("A saved write with a history of 1,000", 2, "one without", withHistory / ours),
      ],
    };
  });
}
