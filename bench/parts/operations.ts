import { writeFileSync } from "node:fs";
import { chart } from "../chart.ts";
import { SIZES, type Size } from "../grid.ts";
import { LIBRARIES } from "../micro/schemas.ts";
import type { SubjectName, Work } from "../micro/subjects.ts";
import { numberFrom, root } from "../process.ts";
import { atMost, type Findings, faster, figure, table } from "../report.ts";

/** The quickest round counts, for every subject alike: a busy neighbour only ever adds time. */
const ROUNDS = 5;
const OURS = LIBRARIES.map((library) => `valiconf, ${library}` as const);
const BARE = LIBRARIES.map((library) => `bare ${library}` as const);
const STORES = ["Valtio", "Zustand", "Legend-State", "convict"] as const;

const ROWS: [title: string, work: Work, subjects: readonly SubjectName[]][] = [
  ["Write, one path", "write", [...OURS, "valiconf, Zod, 10,000 listeners", ...BARE, ...STORES]],
  ["Write, all paths in turn", "writeMany", [...OURS, ...BARE, ...STORES]],
  ["Write, then read the root", "snapshot", ["valiconf, Zod", "Valtio"]],
  [
    "Write under a rule on the root",
    "write",
    ["valiconf, Zod, root refinement", "bare Zod, root refinement"],
  ],
  ["Refused write", "refused", ["valiconf, Zod", "bare Zod"]],
  ["Read, one path", "read", ["valiconf, Zod", "plain object", ...STORES, "node-config"]],
  [
    "Read, all paths in turn",
    "readMany",
    ["valiconf, Zod", "plain object", ...STORES, "node-config"],
  ],
  ["Create; bare: validate the whole", "create", [...OURS, ...BARE]],
];

export function operations(saves: boolean): Findings {
  const samples = new Map<string, number[]>();
  // Whole rounds, so that a slow spell of the machine does not fall on one case alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const size of SIZES) {
      for (const [, work, subjects] of ROWS) {
        for (const subject of subjects) {
          const id = `${subject} ${work} ${size}`;
          samples.set(id, [
            ...(samples.get(id) ?? []),
            numberFrom("micro/measure.ts", subject, work, `${size}`),
          ]);
        }
      }
    }
  }
  const ns = (subject: SubjectName, work: Work, size: Size = 100): number =>
    Math.min(...(samples.get(`${subject} ${work} ${size}`) ?? []));
  const [zod] = OURS;

  if (saves) {
    const notes: Record<string, string> = { convict: "set and validate" };
    const bars = [
      ...OURS.map((name) => ({
        label: `${name} (validated)`,
        nanoseconds: ns(name, "write"),
        isOurs: true,
      })),
      ...STORES.map((name) => ({
        label: `${name} (${notes[name] ?? "not validated"})`,
        nanoseconds: ns(name, "write"),
        isOurs: false,
      })),
    ];
    writeFileSync(
      `${root}docs/performance.svg`,
      chart("One write to a config of 100 leaves (less is better)", bars),
    );
  }

  const rows = ROWS.flatMap(([title, work, subjects]) =>
    subjects.map((subject, index) => [
      index ? "" : `**${title}**`,
      subject,
      ...SIZES.map((size) => figure(ns(subject, work, size))),
    ]),
  );
  const both = (["write", "writeMany"] as const).map(
    (work) => [work, work === "write" ? "one path" : "all paths"] as const,
  );
  return {
    table: table(["Nanoseconds", "", ...SIZES.map((size) => `${figure(size)} leaves`)], rows),
    targets: [
      ...both.flatMap(([work, paths]) => [
        ...OURS.map((name, index) =>
          faster(
            `Write, ${paths}, ${LIBRARIES[index]}`,
            3,
            "Valtio",
            ns("Valtio", work) / ns(name, work),
          ),
        ),
        atMost(`Write, ${paths}, Zod`, 2, "the bare leaf", ns(zod, work) / ns("bare Zod", work)),
        atMost(
          `Write, ${paths}, 10,000 leaves`,
          1.5,
          "100 leaves",
          ns(zod, work, 10_000) / ns(zod, work),
        ),
      ]),
      atMost(
        "Write, 10,000 leaves and listeners",
        1.5,
        "100 leaves",
        ns("valiconf, Zod, 10,000 listeners", "write", 10_000) / ns(zod, "write"),
      ),
      faster(
        "Write, then read the root",
        1,
        "Valtio",
        ns("Valtio", "snapshot") / ns(zod, "snapshot"),
      ),
      faster("Read, one path", 3, "Valtio", ns("Valtio", "read") / ns(zod, "read")),
      faster("Read, all paths", 3, "Valtio", ns("Valtio", "readMany") / ns(zod, "readMany")),
      ...OURS.map((name, index) =>
        atMost(
          `Create, ${LIBRARIES[index]}`,
          2,
          "one validation",
          ns(name, "create") / ns(BARE[index], "create"),
        ),
      ),
    ],
  };
}
