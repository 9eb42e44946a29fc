// Prints the median nanoseconds of one work on one subject. It is a process of its own, so that no
// case is optimised for, or slowed by, what another has run.
import { do_not_optimize, measure } from "mitata";
import type { Size } from "../grid.ts";
import { SUBJECTS, type Subject, type SubjectName, type Work } from "./subjects.ts";

const [name, work, size] = process.argv.slice(2);
const subject: Subject = await SUBJECTS[name as SubjectName](Number(size) as Size);
const once = subject[work as Work] as () => unknown;
const step = (): void => do_not_optimize(once());

// Past the first visit to every path, or for half a second where that would take too long.
const start = performance.now();
for (let count = 0; count < 30_000 && performance.now() - start < 500; count++) step();
console.log((await measure(step, { min_cpu_time: 200e6, min_samples: 8 })).p50);
