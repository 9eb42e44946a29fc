// A blueprint is a schema as plain data, so that one generated case can be built in any library
// and prints readably when it fails. Wrappers hold `inner`; containers hold children.

export const isContainer = (value) => typeof value === "object" && value !== null;

/** A number that depends on every part of a value, and not on the order of its keys. */
export function weigh(value) {
  if (isContainer(value)) return Object.values(value).reduce((sum, item) => sum + weigh(item), 1);
  return typeof value === "string" ? value.length : Number(value ?? 0);
}

/** Keeps the shape, and gives another result if it is ever fed its own output. */
function double(value) {
  if (Array.isArray(value)) return value.map(double);
  if (!isContainer(value)) return typeof value === "number" ? value * 2 : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, double(item)]));
}

export const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, key)]));

const builders = {
  digit: (s) => s.between(0, 9),
  count: (s) => s.between(0, 9999),
  word: (s) => s.minLength(1),
  flag: (s) => s.boolean(),
  level: (s) => s.oneOf(["low", "high"]),
  wordLength: (s) => s.transform(s.minLength(1), (word) => word.length),
  digitOrWord: (s) => s.union([s.between(0, 9), s.minLength(1)]),
  literal: (s, { value }) => s.literal(value),
  object(s, { fields, isStrict }) {
    const built = mapValues(fields, (field) => build(s, field));
    return isStrict ? s.strictObject(built) : s.object(built);
  },
  record: (s, { item }) => s.record(build(s, item)),
  array: (s, { item }) => s.array(build(s, item)),
  tuple: (s, { items }) => s.tuple(items.map((item) => build(s, item))),
  tagged: (s, { branches }) =>
    s.tagged(
      "tag",
      branches.map((branch) => build(s, branch)),
    ),
  tree: (s, { label }) => s.tree(build(s, label)),
  optional: (s, { inner }) => s.optional(build(s, inner)),
  nullable: (s, { inner }) => s.nullable(build(s, inner)),
  default: (s, { inner, input }) => s.withDefault(build(s, inner), input),
  refined: (s, { inner }) => s.refine(build(s, inner), (value) => weigh(value) % 4 !== 3, "weight"),
  doubled: (s, { inner }) => s.transform(build(s, inner), double),
  reshaped: (s, { inner }) => s.transform(build(s, inner), (value) => ({ weight: weigh(value) })),
};

export const build = (kit, blueprint) => builders[blueprint.type](kit, blueprint);

/** The blueprint under any wrappers, with one level of a recursive one unrolled. */
export function unwrap(blueprint) {
  if (blueprint.inner) return unwrap(blueprint.inner);
  if (blueprint.type !== "tree") return blueprint;
  const kids = { type: "array", item: blueprint };
  return { type: "object", fields: { label: blueprint.label, kids } };
}

/** The blueprint under a key, or `undefined` if the key is undeclared. */
export function childOf(blueprint, key) {
  const { fields, item, items, branches } = unwrap(blueprint);
  // A key that several branches declare is a leaf in each, so any one stands for all.
  if (branches) return branches.map((branch) => childOf(branch, key)).find(Boolean);
  return item ?? (fields ?? items)?.[key];
}

export const isList = (blueprint) => ["array", "tuple"].includes(unwrap(blueprint).type);

export const isReshaped = ({ type, inner }) =>
  type === "reshaped" || (inner !== undefined && isReshaped(inner));
