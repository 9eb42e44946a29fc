import type { Size } from "../grid.ts";
import { LIBRARIES } from "../micro/schemas.ts";
import type { SubjectName, Work } from "../micro/subjects.ts";
import { atMost, type Findings, faster, table, times, withSpread } from "../report.ts";
import { median, ratios } from "../samples.ts";
import { roundsInTurns } from "../turns.ts";

const ROUNDS = 3;
const ZOD = "valiconf, Zod";
const OURS = LIBRARIES.map((library) => `valiconf, ${library}` as const);
const STORES = ["Valtio", "Zustand", "Legend-State", "convict"] as const;
const UNDER_A_RULE = ["valiconf, Zod, root refinement", "bare Zod, root refinement"] as const;
const THROWING = "bare Zod, throwing" as const;
const ERROR = "a plain Error, thrown" as const;
const WITH_LISTENERS = "valiconf, Zod, 10,000 listeners";

interface Row {
  title: string;
  work: Work;
  /** The subjects that are measured at 100 leaves, and at 10,000. */
  small: readonly SubjectName[];
  large?: readonly SubjectName[];
}

const ROWS: Row[] = [
  {
    title: "Read each leaf in turn",
    work: "readMany",
    small: [ZOD, "plain object", ...STORES, "node-config"],
  },
  {
    title: "Write each leaf in turn",
    work: "writeMany",
    small: [...OURS, "bare Zod", ...STORES],
    large: [ZOD, "bare Zod", "Valtio", "Zustand"],
  },
  { title: "Write one leaf again and again", work: "write", small: [ZOD], large: [WITH_LISTENERS] },
  { title: "Write, then read the root", work: "snapshot", small: [ZOD, "Valtio"] },
  {
    title: "Write under a rule on the root",
    work: "write",
    small: UNDER_A_RULE,
    large: UNDER_A_RULE,
  },
  { title: "Refuse a write", work: "refused", small: [ZOD, "bare Zod", THROWING, ERROR] },
  {
    title: "Make a config (bare: validate it)",
    work: "create",
    small: [ZOD, "bare Zod"],
    large: [ZOD, "bare Zod"],
  },
];

/** A case, as micro/measure.ts takes it. */
const caseOf = (subject: SubjectName, work: Work, size: Size = 100): string =>
  [subject, work, size].join("|");

export async function operations(): Promise<Findings> {
  const samples: Record<string, number[]> = {};
  // Only the cases of one row are ever compared.
  for (const { work, small, large = [] } of ROWS) {
    const cases = [
      ...small.map((subject) => caseOf(subject, work)),
      ...large.map((subject) => caseOf(subject, work, 10_000)),
    ];
    Object.assign(samples, await roundsInTurns(ROUNDS, "micro/measure.ts", cases));
  }
  const cell = (key: string): string => (key in samples ? withSpread(samples[key]) : "");
  const ratio = (above: string, below: string): number =>
    median(ratios(samples[above], samples[below]));
  const beside = (work: Work, above: SubjectName, below: SubjectName): number =>
    ratio(caseOf(above, work), caseOf(below, work));

  const rows = ROWS.flatMap(({ title, work, small, large = [] }) =>
    [...new Set([...small, ...large])].map((subject, index) => [
      index ? "" : `**${title}**`,
      subject,
      cell(caseOf(subject, work)),
      cell(caseOf(subject, work, 10_000)),
    ]),
  );
  return {
    table: table([`Nanoseconds, median of ${ROUNDS}`, "", "100 leaves", "10,000 leaves"], rows),
    targets: [
      {
        ...atMost("A refused write", 3, "bare Zod's", beside("refused", ZOD, "bare Zod")),
        floor: [ERROR, THROWING]
          .map((name) => `${times(beside("refused", name, "bare Zod"))} for ${name}`)
          .join("; "),
      },
      atMost(
        "A write under a rule on the root",
        1.5,
        "bare Zod's",
        beside("write", ...UNDER_A_RULE),
      ),
      ...OURS.map((name) =>
        faster(`Write, all paths, ${name}`, 3, "Valtio", beside("writeMany", "Valtio", name)),
      ),
      atMost("Write, all paths", 2, "the bare leaf", beside("writeMany", ZOD, "bare Zod")),
      atMost(
        "Write, all paths, 10,000 leaves",
        1.5,
        "100 leaves",
        ratio(caseOf(ZOD, "writeMany", 10_000), caseOf(ZOD, "writeMany")),
      ),
      atMost(
        "Write, one path, 10,000 leaves and listeners",
        1.5,
        "100 leaves",
        ratio(caseOf(WITH_LISTENERS, "write", 10_000), caseOf(ZOD, "write")),
      ),
      faster("Write, then read the root", 1, "Valtio", beside("snapshot", "Valtio", ZOD)),
      faster("Read, all paths", 3, "Valtio", beside("readMany", "Valtio", ZOD)),
      atMost("Create", 2, "one validation", beside("create", ZOD, "bare Zod")),
    ],
  };
}
