import type { Adapter, Shape } from "@valiconf/core";
import {
  anything,
  completeFindings,
  listShape,
  literalShape,
  marksOf,
  objectShape,
  perObject,
  pipeShape,
  unionShape,
} from "@valiconf/core/adapter";
import { findingsOf } from "./findings.ts";
import type { Internal } from "./internals.ts";

/**
 * Looks inside ArkType 2 and 3 types. A precompiled validator has other internals, and is left to be
 * validated whole.
 *
 * @example
 * const config = defineConfig(type({ port: "number" }), { adapter: arktypeAdapter });
 */
export const arktypeAdapter: Adapter = (schema: Internal) => {
  const standard = schema["~standard"];
  if (standard.vendor !== "arktype" || !schema.inner) return undefined;
  // ArkType tells no version, so each is known by a member that only it has: 3, then 2.
  return standard._c || schema.traverseApply ? shapeOf(schema) : undefined;
};

const shapeOf: (node: Internal) => Shape = /* @__PURE__ */ perObject((node: Internal) => {
  const inner = describe(node);
  // A constraint that follows a mark leaves it on a child node, and a pipe on one of its steps.
  const metadata = [node, ...node.children].map(({ meta }) => meta);
  const steps = node.inner.morphs?.filter((step: Internal) => step.inner) ?? [];
  const marks = marksOf(inner, metadata, steps.map(shapeOf));
  if (node.kind === "union") {
    // One deprecated branch leaves the rest of a union in use.
    const isUnused = node.branches.every((branch: Internal) => shapeOf(branch).deprecated);
    marks.deprecated = inner.deprecated || isUnused || node.meta.deprecated;
  }
  let standard: Internal;
  const shape: Shape = {
    ...inner,
    ...marks,
    schema: node,
    validate(input) {
      standard ??= node["~standard"];
      const result = standard.validate(input);
      if (!result.issues) return result;
      return completeFindings(shape, input, findingsOf([...result.issues], standard._c));
    },
  };
  return shape;
});

function describe(node: Internal): Shape {
  switch (node.kind) {
    case "alias":
      return shapeOf(node.resolution);
    case "morph":
      return describeMorph(node);
    case "unit":
      return literalShape([node.unit]);
    case "union":
      return unionShape(branchesOf(node).map(shapeOf));
  }
  const { domain, proto } = node.basis ?? node;
  const { structure } = node;
  const constraints = Object.keys(node.inner).filter(
    (kind) => !/^(domain|proto|structure)$/.test(kind),
  );
  if (proto === Array) return describeList(structure, constraints);
  if (proto) return { kind: proto === Date ? "date" : "unknown" };
  if (domain === "object") return describeObject(structure, constraints);
  return { kind: /^(string|number|bigint)$/.test(domain) ? domain : "unknown" };
}

function describeMorph(node: Internal): Shape {
  const input = node.head ?? node.inner.in;
  let shape: Shape = input ? { ...shapeOf(input), transparent: false } : { kind: "unknown" };
  for (const step of node.inner.morphs) {
    // A step is a function or a type. ArkType 3 lists the input's own type among them.
    if (step.inner && step !== input) shape = pipeShape(shape, () => shapeOf(step));
  }
  return { ...shape, transforms: true };
}

/** ArkType spells `boolean` as two branches, also inside a wider union. */
function branchesOf({ branches }: Internal): Internal[] {
  const [no, yes] = [false, true].map((unit) =>
    branches.find((branch: Internal) => branch.unit === unit),
  );
  if (!no || !yes || branches.length === 2) return branches;
  return [...branches.filter((branch: Internal) => branch !== no && branch !== yes), no.or(yes)];
}

function describeObject(structure: Internal, constraints: string[]): Shape {
  if (!structure)
    return { ...objectShape(shapeOf, undefined, () => anything), transparent: !constraints[0] };
  const { index = [], props, propsByKey, byKey = propsByKey, keyOrder, undeclared } = structure;
  const isRecord = index[0] && !props[0];
  const shape = objectShape(
    perObject((prop: Internal) => slotShape(prop.value, prop.optional, prop.inner)),
    isRecord ? undefined : byKey,
    (key) => {
      const match = index.find(({ signature }: Internal) => signature.allows(key));
      if (match) return shapeOf(match.value);
      return undeclared === "ignore" ? anything : undefined;
    },
  );
  // An index signature also judges the declared keys, and those that another signature matches.
  const plain = !index[0] || (isRecord && !index[1] && index[0].signature.expression === "string");
  // ArkType lists required keys first, which is not the order that the author wrote. Only
  // ArkType 3 remembers that one.
  const keys =
    shape.keys && (keyOrder ?? shape.keys).filter((key: unknown) => typeof key === "string");
  return { ...shape, keys, transparent: plain && !constraints[0] };
}

function describeList(structure: Internal, constraints: string[]): Shape {
  const { prevariadic = [], leading = prevariadic, variadic, postfix } = structure?.sequence ?? {};
  const isTuple = structure?.sequence && !structure.sequence.isVariadicOnly;
  const shape = listShape(
    perObject((item: Internal) => slotShape(item.node, item.kind !== "prefix", item)),
    isTuple ? leading : undefined,
    // With elements after the variadic one, what an index means depends on the length.
    () => (postfix || !structure?.sequence ? anything : variadic && shapeOf(variadic)),
  );
  // A tuple's own length is listed among its constraints.
  const implied = (kind: string): boolean =>
    isTuple &&
    (variadic
      ? kind === "minLength" && !structure.sequence.minVariadicLength
      : /Length/.test(kind));
  // A key or an index signature that is intersected with a list judges its items too.
  const hasKeys = structure?.props[0] || structure?.index?.[0];
  return { ...shape, transparent: !postfix && !hasKeys && constraints.every(implied) };
}

/** Being optional and having a default belong to the key or the index, not to the type under it. */
function slotShape(node: Internal, optional: boolean, slot: Internal): Shape {
  const shape = shapeOf(node);
  if (!optional) return shape;
  const given = slot.default;
  const fallback =
    "default" in slot ? () => (typeof given === "function" ? given() : given) : undefined;
  const validate = shape.validate as NonNullable<Shape["validate"]>;
  return {
    ...shape,
    optional,
    default: fallback,
    validate(input) {
      if (input !== undefined) return validate(input);
      return fallback ? validate(fallback()) : { value: input };
    },
  };
}
