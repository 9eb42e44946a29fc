// Times one kind of write.
import { timeInTurns } from "./time.ts";
import { WRITES, type WriteName } from "./writes.ts";

const once = await WRITES[process.argv[2] as WriteName]();
timeInTurns(once);
