import { pathId } from "../data/keys.ts";
import { anything } from "./build.ts";
import {
  type Expectation,
  expectCustom,
  expectDeclaredKey,
  expectOneOf,
  expectType,
} from "./expectations.ts";
import { basicKind, KINDS, kindOf } from "./kinds.ts";
import { branchesOf, childShape } from "./navigate.ts";
import type { Finding, Shape, Verdict } from "./shape.ts";

/** A library's issue, translated. Without a rule it means "not what the shape here takes". */
export interface PartialFinding extends Partial<Finding> {
  keys: readonly PropertyKey[];
  /** For a failed union, its branches' findings. It is told the one branch that fits the value. */
  within?: (branch: Shape, value: unknown, union: Shape) => readonly PartialFinding[];
}

/** A record's key that its schema refuses. If the keys are a fixed list, the nearest is suggested later. */
export function refusedKey({ keys, rule, expected, message }: PartialFinding): PartialFinding {
  const reason = expected && rule !== "enum" ? `invalid key, expected ${expected}` : undefined;
  return { keys, ...expectDeclaredKey, message: message || reason };
}

/** Completes what a library left unsaid, so that all of them report a failure alike. */
export function completeFindings(
  root: Shape,
  input: unknown,
  partials: readonly PartialFinding[],
): Verdict {
  const findings = partials.flatMap((partial) => complete(root, input, partial));
  // Some libraries go on to measure a value of the wrong type, and some stop.
  const mistyped = findings.filter(({ rule }) => rule === "type");
  const byPlace = new Map(mistyped.map((finding) => [pathId(finding.keys), finding]));
  return {
    issues: findings.filter(
      (finding) => (byPlace.get(pathId(finding.keys)) ?? finding) === finding,
    ),
  };
}

/** The shape and the value at `keys`. Through a union it follows the branches that the value fits. */
export function locate(
  root: Shape,
  input: unknown,
  keys: readonly PropertyKey[],
): [shape: Shape | undefined, value: unknown] {
  let shape: Shape | undefined = root;
  let value = input;
  for (const key of keys.map(String)) {
    shape = childShape(shape, key, value);
    value = Object(value)[key];
  }
  return [shape, value];
}

function complete(root: Shape, input: unknown, partial: PartialFinding): Finding[] {
  const { keys, rule, expected, message, within } = partial;
  const found = (wanted: Expectation): Finding[] => [
    { keys, ...wanted, ...(message && { message }) },
  ];
  if (rule && expected && rule !== "custom") return found({ rule, expected });

  const [shape = anything, value] = locate(root, input, keys);
  // A custom schema that is handed nothing is a missing value, not a failed refinement.
  if (rule && (value !== undefined || shape.optional)) return found(expectCustom);

  const branches = branchesOf(shape);
  const fitting = branches.filter(
    ({ kind }) => value !== undefined && (kind === "unknown" || basicKind(kind) === kindOf(value)),
  );
  const [only, rival] = fitting;
  const inner = (only && !rival && within?.(only, value, shape)) || [];
  const own = inner.filter((one) => isFromFittingBranch(one, keys.length, value));
  if (own[0])
    return own.flatMap((one) => complete(root, input, { ...one, message: one.message || message }));

  const closed = [branches, fitting].find(
    (list) => list[0] && list.every(({ values }) => values?.length),
  );
  if (closed) return found(expectOneOf([...new Set(closed.flatMap(({ values }) => values))]));

  // ArkType sorts a union's branches, so the order of the names cannot be the author's.
  const names = KINDS.filter((name) => branches.some(({ kind }) => basicKind(kind) === name)).join(
    " or ",
  );
  if (!names) return found(expectType(expectCustom.expected));
  return found(expectType(only ? `${names} in an allowed form` : names));
}

function isFromFittingBranch(partial: PartialFinding, depth: number, value: unknown): boolean {
  const { keys, rule = "type", expected, within } = partial;
  // Valibot and ArkType look for an object's keys in an array too.
  if (keys.length > depth) return !Array.isArray(value) || typeof keys[depth] === "number";
  return !!within || expected === "integer" || (rule !== "type" && rule !== "enum");
}
