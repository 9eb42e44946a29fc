import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, node } from "../process.ts";
import { atMost, type Findings, table, times, withSpread } from "../report.ts";
import { inRounds, median, millisecondsOf, ratios } from "../samples.ts";

const ROUNDS = 11;

const LEAVES = [
  ["z.string()", '"x"'],
  ["z.number().int().min(1)", "1"],
  ["z.boolean().default(false)", "true"],
  ['z.enum(["a", "b"])', '"a"'],
  ["z.array(z.string())", '["x"]'],
  ["z.string().optional()", '"y"'],
];
const DIGITS = [..."0123456789"];
const leafOf = (digits: string): string[] => LEAVES[(Number(digits) % 7) % LEAVES.length];

/** Three levels of ten keys. No two objects have the same keys, so the compiler can reuse none. */
function object(above: string): string {
  if (above.length === 3) return leafOf(above)[0];
  return `z.object({ ${DIGITS.map((digit) => `k${above}${digit}: ${object(above + digit)}`).join(", ")} })`;
}

const SCHEMA = `import { z } from "zod";\nconst schema = ${object("")};\nexport type Output = z.infer<typeof schema>;\n`;

/** 200 leaves, two in each of the innermost objects. */
const USED = Array.from({ length: 200 }, (_, index) => {
  const digits = `${index * 5 + (index % 3)}`.padStart(3, "0");
  return {
    path: [1, 2, 3].map((end) => `k${digits.slice(0, end)}`).join("."),
    value: leafOf(digits)[1],
  };
});

/** Two in five go through `at`, where there is one. */
function uses(nodeAt: (path: string) => string): string {
  const lines = USED.map(({ path, value }, index) => {
    const forms = [
      `config.${path}.get();`,
      `config.${path}.set(${value});`,
      `config.${path}.subscribe((value) => value);`,
      `${nodeAt(path)}.get();`,
      `${nodeAt(path)}.set(${value});`,
    ];
    return forms[index % forms.length];
  });
  return lines.join("\n");
}

/** The least that types a node: nothing for unions, records, transforms or frozen values. */
const SIMPLEST_TREE = `
  interface Methods<Out, In> { get(): Out; set(input: In): void; subscribe(listener: (value: Out) => void): void }
  type Tree<Out, In> = Methods<Out, In> &
    (Out extends object ? { [Key in keyof Out]-?: Tree<Out[Key], In[Key & keyof In]> } : unknown);
  declare const config: Tree<Output, z.input<typeof schema>>;
`;

const FILES = {
  "The schema and its inferred type, unused": SCHEMA,
  "The same with 200 reads of that type": `${SCHEMA}declare const plain: Output;\n${USED.map(({ path }) => `plain.${path};`).join("\n")}`,
  "The same with 200 uses of the simplest tree of nodes":
    SCHEMA + SIMPLEST_TREE + uses((path) => `config.${path}`),
  "The same with 200 uses of valiconf's nodes and `at`": `${SCHEMA}import { at, defineConfig } from "../../dist/auto.js";
    const config = defineConfig(schema);
    ${uses((path) => `at(config, "${path}")`)}`,
};

export function types(): Promise<Findings> {
  return inScratch((folder) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "ES2022",
      module: "NodeNext",
      types: [],
    };
    const names = Object.keys(FILES);
    for (const [index, code] of Object.values(FILES).entries()) {
      const project = { compilerOptions, files: [`${index}.ts`] };
      writeFileSync(join(folder, `${index}.ts`), code);
      writeFileSync(join(folder, `${index}.json`), JSON.stringify(project));
    }
    const samples = inRounds(ROUNDS, names, (name) => {
      const project = join(folder, `${names.indexOf(name)}.json`);
      // Any error, one of depth included, makes this throw.
      return millisecondsOf(() => node("node_modules/typescript/bin/tsc", "-p", project));
    });
    const [alone, , simplest, used] = Object.values(samples);
    const ratio = median(ratios(used, alone));
    return {
      table: table(
        ["tsc on a Zod schema of 1,000 leaves", `Milliseconds, median of ${ROUNDS}`],
        names.map((name) => [name, withSpread(samples[name])]),
      ),
      targets: [
        {
          ...atMost("tsc, 1,000 leaves and 200 uses", 1.25, "the schema alone", ratio),
          floor: `${times(median(ratios(simplest, alone)))} for the simplest tree of nodes`,
        },
      ],
    };
  });
}
