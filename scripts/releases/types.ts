import { tsc } from "../tarball/app.ts";
import type { Apps } from "./install.ts";

/** tsc emits in spite of type errors, so the other parts can still run the programs. */
export function checkTypes(apps: Apps): void {
  const failures: string[] = [];
  for (const [build, app] of Object.entries(apps)) {
    try {
      tsc(app);
    } catch (error) {
      failures.push(`with the ${build} build, ${(error as Error).message}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join("\n"));
  console.log("  The programs compile with both builds.");
}
