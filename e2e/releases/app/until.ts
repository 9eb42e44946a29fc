import { setTimeout } from "node:timers/promises";

const TIMEOUT = 15_000;

export async function until(what: string, holds: () => boolean): Promise<void> {
  const deadline = Date.now() + TIMEOUT;
  while (!holds()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await setTimeout(5);
  }
}
