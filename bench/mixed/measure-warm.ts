// Warms one subject up, and then times a lap whenever it is asked to. By itself it serves for a profile:
// node --cpu-prof --import tsx bench/mixed/measure-warm.ts valiconf
import { lapsOf } from "./laps.ts";
import type { SubjectName } from "./subjects.ts";

/** The quicker subjects go on getting quicker for about a million operations. */
const WARM_UP_LAPS = 15;
/** Enough that a lap pays for its own garbage, and that refilling the caches after a turn is little of it. */
const OPERATIONS_IN_A_LAP = 100_000;

const lap = await lapsOf(process.argv[2] as SubjectName);
for (let count = 0; count < WARM_UP_LAPS; count++) lap(OPERATIONS_IN_A_LAP);

process.on("message", () => process.send?.(lap(OPERATIONS_IN_A_LAP)));
process.send?.("ready");
