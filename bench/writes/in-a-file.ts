import { closeSync, fsyncSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileStore, loadConfigSync } from "../../dist/node.js";
import { build, type Size, zeros } from "../grid.ts";
import type { Kind } from "./kinds.ts";
import { schemaOf } from "./schema.ts";

const HISTORY = 1000;

function open(size: Size, folder: string, history: number) {
  const file = join(folder, `keeps-${history}.json`);
  writeFileSync(file, JSON.stringify(zeros(size), null, "\t"));
  return loadConfigSync(schemaOf(size), { sources: [fileStore(file, { history })] });
}

/** The history has a file of its own, so it stays full when `open` writes the settings anew. */
export function fillHistory(folder: string): void {
  const config = open(100, folder, HISTORY);
  for (let n = 1; n <= HISTORY; n++) config.g3.k3.set(n);
}

export const IN_A_FILE = {
  Saved(size, { folder }) {
    const config = open(size, folder, 0);
    return (n) => config.g3.k3.set(n);
  },
  "Saved, with a history of 1,000"(size, { folder }) {
    const config = open(size, folder, HISTORY);
    return (n) => config.g3.k3.set(n);
  },
  async "Saved by conf"(size, { folder }) {
    const { default: Conf } = await import("conf");
    const schema = build(
      size,
      () => ({ type: "integer", minimum: 0 }) as const,
      (properties) => ({ type: "object", properties }) as const,
    );
    const conf = new Conf<Record<string, unknown>>({ cwd: folder, configName: `${size}`, schema });
    conf.store = zeros(size);
    return (n) => {
      conf.set("g3.k3", n);
      // conf does not sync the folder, so a power cut could undo its write and not valiconf's.
      const descriptor = openSync(folder, "r");
      fsyncSync(descriptor);
      closeSync(descriptor);
    };
  },
} satisfies Record<string, Kind>;
