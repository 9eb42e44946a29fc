// Prints the median nanoseconds of one kind of write, in a process of its own.
import { nanosecondsOf } from "./time.ts";
import { WRITES, type WriteName } from "./writes.ts";

const once = await WRITES[process.argv[2] as WriteName]();
console.log(await nanosecondsOf(once));
