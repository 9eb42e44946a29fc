import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Container, isPlain, pick } from "../data/containers.ts";
import { formatPath } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { standardShape } from "./from-standard-schema.ts";
import { runValidator, whenReady } from "./run-validator.ts";
import type { Adapter, Finding, Shape, Verdict } from "./shape.ts";

/** Where a schema made by valiconf itself keeps its shape. */
export const OWN_SHAPE = Symbol.for("valiconf.shape");

/** The shape of a Standard Schema, or of a nested plain object of them. */
export function shapeOf(schema: unknown, adapter?: Adapter, path: string[] = []): Shape {
  const standard = schema as StandardSchemaV1 & { [OWN_SHAPE]?: Shape };
  if (standard?.["~standard"]) {
    return standard[OWN_SHAPE] ?? adapter?.(standard) ?? standardShape(standard);
  }
  if (!isPlain(schema)) {
    const message = `${formatPath(path) || "The schema"} is not a Standard Schema or an object of them`;
    throw new ConfigError("invalid_schema", message);
  }
  const keys = Object.keys(schema);
  const children = new Map(keys.map((key) => [key, shapeOf(schema[key], adapter, [...path, key])]));
  return {
    kind: "object",
    transparent: true,
    keys,
    schema,
    child: (key) => children.get(key),
    validate(input) {
      if (!isPlain(input)) return { issues: [{ keys: [], rule: "type", expected: "object" }] };
      const verdicts = Array.from(children, ([key, child]) =>
        runValidator(child, pick(input, key)),
      );
      const mustWait = verdicts.some((verdict) => verdict instanceof Promise);
      const all = mustWait ? Promise.all(verdicts) : (verdicts as Verdict[]);
      return whenReady(all, (settled) => combine(keys, settled));
    },
  };
}

function combine(keys: string[], verdicts: Verdict[]): Verdict {
  const value: Container = {};
  const issues = verdicts.flatMap((verdict, index): Finding[] => {
    const key = keys[index] as string;
    if (verdict.issues) return verdict.issues.map((at) => ({ ...at, keys: [key, ...at.keys] }));
    if (verdict.value !== undefined) value[key] = verdict.value;
    return [];
  });
  return issues.length ? { issues } : { value };
}
