// Prints the milliseconds that one job takes at each of the given numbers of keys.
import { join } from "node:path";
import { inScratch } from "../process.ts";
import { JOBS, type JobName } from "./jobs.ts";

const [name, ...counts] = process.argv.slice(2);

/** It is processor time, as the fixed wait for the disk would hide how the rest grows. */
function timeAt(count: number): Promise<number> {
  return inScratch(async (folder) => {
    const job = JOBS[name as JobName](count, join(folder, "settings.json"));
    const start = process.cpuUsage();
    await job.run();
    const { user, system } = process.cpuUsage(start);
    job.verify();
    return (user + system) / 1000;
  });
}

// Code is slow at first, which would also hide the growth.
const WARM_UPS = 3;
for (let run = 0; run < WARM_UPS; run++) await timeAt(Number(counts[0]));

const times: number[] = [];
for (const count of counts) times.push(await timeAt(Number(count)));
console.log(JSON.stringify(times));
