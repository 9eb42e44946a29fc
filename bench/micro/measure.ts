// Prints the median nanoseconds of one work on one subject. It is a process of its own, so that no
// case is optimised for, or slowed by, what another has run.
import type { Size } from "../grid.ts";
import { SUBJECTS, type Subject, type SubjectName, type Work } from "./subjects.ts";
import { nanosecondsOf } from "./time.ts";

const [name, work, size] = process.argv.slice(2);
const subject: Subject = await SUBJECTS[name as SubjectName](Number(size) as Size);
const once = subject[work as Work] as () => unknown;
console.log(await nanosecondsOf(once));
