// A saved write beside conf's, in the same folder. conf does not fsync the folder after its rename,
// so a power cut can undo its last write; the second row adds that fsync.
import { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Conf from "conf";
import { z } from "zod";
import { fileStore, loadConfigSync } from "../dist/node.js";

const keyed = <T>(count: number, prefix: string, make: () => T): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make()]));
const folder = mkdtempSync(join(tmpdir(), "valiconf-bench-"));
const data = keyed(10, "g", () => keyed(10, "k", () => 0));
writeFileSync(join(folder, "a.json"), JSON.stringify(data, null, 2));
const config = loadConfigSync(z.object(keyed(10, "g", () => z.object(keyed(10, "k", () => z.number().int())))), { sources: [fileStore(join(folder, "a.json"))] });
const object = (properties: object) => ({ type: "object", properties });
const conf = new Conf({ cwd: folder, schema: keyed(10, "g", () => object(keyed(10, "k", () => ({ type: "integer" })))) });
conf.store = data;
let n = 0;
const cases = {
  valiconf: () => config.g3.k3.set(++n),
  conf: () => conf.set("g3.k3", ++n),
  confSync: () => { conf.set("g3.k3", ++n); const d = openSync(folder, "r"); fsyncSync(d); closeSync(d); },
};
const times = { valiconf: [], conf: [], confSync: [] };
for (let i = 0; i < 1500; i++) for (const [k, f] of Object.entries(cases)) { const t = performance.now(); f(); times[k].push(performance.now() - t); }
for (const [k, t] of Object.entries(times)) console.log(k, t.sort((a, b) => a - b)[750]);
rmSync(folder, { recursive: true });
