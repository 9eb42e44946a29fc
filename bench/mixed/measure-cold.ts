// Times the first operations of one subject.
import { lapsOf } from "./laps.ts";
import type { SubjectName } from "./subjects.ts";

const lap = await lapsOf(process.argv[2] as SubjectName);
console.log(JSON.stringify(lap(1000)));
