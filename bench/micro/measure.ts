// Times one work on one subject, named as `subject|work|size`.
import type { Size } from "../grid.ts";
import { SUBJECTS, type Subject, type SubjectName, type Work } from "./subjects.ts";
import { timeInTurns } from "./time.ts";

const [name, work, size] = process.argv[2].split("|");
const subject: Subject = await SUBJECTS[name as SubjectName](Number(size) as Size);
const once = subject[work as Work] as () => unknown;
timeInTurns(once);
