import assert from "node:assert/strict";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { Peer } from "./peer.ts";

/** `folder` is empty, and no other run of a scenario has its name. */
export type Scenario = (first: Peer, second: Peer, folder: string) => Promise<void>;

/** Runs each scenario with the release first, and then with the present build first. */
export async function runBothWays(scenarios: Record<string, Scenario>): Promise<void> {
  const [releaseApp, presentApp] = process.argv.slice(2);
  assert(releaseApp && presentApp, "Give the folders of the two apps");
  const release = new Peer("release", releaseApp);
  const present = new Peer("present", presentApp);
  const orders: [Peer, Peer][] = [
    [release, present],
    [present, release],
  ];

  for (const [name, scenario] of Object.entries(scenarios)) {
    for (const [first, second] of orders) {
      try {
        await scenario(first, second, mkdtempSync(join(presentApp, "shared-")));
      } catch (error) {
        const reason = error instanceof Error ? error.message : inspect(error);
        console.error(`"${name}", with the ${first.name} build first: ${reason}\n`);
        process.exitCode = 1;
      }
    }
  }
  release.stop();
  present.stop();
}
