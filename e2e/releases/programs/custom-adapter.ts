// An adapter for a schema library that valiconf does not know.
import {
  type Adapter,
  defineConfig,
  env,
  type Finding,
  loadConfigSync,
  type Rule,
  type Shape,
  type Verdict,
} from "valiconf";
import { failure, record } from "../app/record.ts";

interface Settings {
  workers: number;
  mode: "fast" | "safe";
  limit?: number | boolean | null;
}

function refuse(rule: Rule, expected: string): Verdict {
  const finding: Finding = { keys: [], rule, expected, message: `needs ${expected}` };
  return { issues: [finding] };
}

function scalar(kind: "number" | "boolean"): Shape {
  return {
    kind,
    validate: (value) => (typeof value === kind ? { value } : refuse("type", kind)),
  };
}

const FIELDS: Record<string, Shape> = {
  workers: {
    kind: "number",
    description: "How many run at once",
    validate(value) {
      if (typeof value !== "number") return refuse("type", "number");
      return value > 8 ? refuse("max", "<= 8") : { value };
    },
  },
  mode: {
    kind: "string",
    values: ["fast", "safe"],
    optional: true,
    default: () => "safe",
    defaultIsOutput: true,
    validate(value = "safe") {
      return value === "fast" || value === "safe" ? { value } : refuse("enum", "fast or safe");
    },
  },
  limit: {
    kind: "union",
    options: [scalar("number"), scalar("boolean")],
    optional: true,
    nullable: true,
    validate: (value) => (typeof value === "string" ? refuse("type", "no text") : { value }),
  },
};

let wholeValidations = 0;

function validateWhole(input: unknown): Verdict {
  wholeValidations++;
  const value: Record<string, unknown> = {};
  const issues: Finding[] = [];
  for (const [key, field] of Object.entries(FIELDS)) {
    const verdict = field.validate?.((input as Record<string, unknown>)[key]) as Verdict;
    if (verdict.issues) issues.push(...verdict.issues.map((issue) => ({ ...issue, keys: [key] })));
    else if (verdict.value !== undefined) value[key] = verdict.value;
  }
  return issues.length > 0 ? { issues } : { value };
}

/** It refuses everything itself, so every result below comes from the adapter. */
const schema = {
  "~standard": {
    version: 1 as const,
    vendor: "tiny",
    types: undefined as { input: Partial<Settings>; output: Settings } | undefined,
    validate: () => ({ issues: [{ message: "the adapter was passed over" }] }),
  },
};

function adapterThatIs(transparent: boolean): Adapter {
  const shape: Shape = {
    kind: "object",
    schema,
    transparent,
    keys: Object.keys(FIELDS),
    child: (key) => FIELDS[key],
    validate: validateWhole,
  };
  return (candidate) => (candidate === schema ? shape : undefined);
}

for (const transparent of [true, false]) {
  await record(`writes, with transparent: ${transparent}`, async () => {
    const adapter = adapterThatIs(transparent);
    const config = defineConfig(schema, { adapter, initial: { workers: 2 } });
    wholeValidations = 0;
    config.workers.set(4);
    const validatedWhole = wholeValidations > 0;
    const errors = [
      await failure("validation", () => config.workers.set(64)),
      await failure("validation", () => config.set(JSON.parse('{ "workers": 1, "wokers": 4 }'))),
      await failure("validation", () => config.mode.set(JSON.parse('"slow"'))),
    ];
    return { validatedWhole, errors, value: config.get() };
  });
}

await record("text is converted by the adapter's kinds", () =>
  ["5", "off", "null"].map((LIMIT) => {
    const sources = [env({ from: { WORKERS: "3", MODE: "fast", LIMIT } })];
    return loadConfigSync(schema, { adapter: adapterThatIs(true), sources }).get();
  }),
);
