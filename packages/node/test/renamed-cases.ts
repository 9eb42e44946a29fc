// Random schemas, renames, and layers whose settings have names of any age.
import { putAt } from "@valiconf/load";
import fc from "fast-check";

const VALUES = {
  number: fc.integer({ min: 0, max: 99 }),
  boolean: fc.boolean(),
  string: fc.constantFrom("007", "true", "word"),
};
const leaves = fc.constantFrom(...Object.keys(VALUES));
const objects = (child) => fc.dictionary(fc.constantFrom("a", "b", "c"), child, { minKeys: 1 });
const records = (child) => objects(child).map((item) => ({ "*": item }));
const inner = fc.oneof(leaves, objects(leaves));
const trees = objects(fc.oneof(leaves, objects(inner), records(inner)));

export function schemaOf(tree, s) {
  if (typeof tree === "string") return s[tree]();
  if (tree["*"]) return s.record(schemaOf(tree["*"], s));
  const fields = Object.entries(tree).map(([key, child]) => [key, s.optional(schemaOf(child, s))]);
  return s.object(Object.fromEntries(fields));
}

function placesIn(tree, path = []) {
  const children = typeof tree === "string" ? [] : Object.entries(tree);
  return children.flatMap(([key, child]) => [
    { path: [...path, key], child },
    ...placesIn(child, [...path, key]),
  ]);
}

/** An old path beside the new one, a level deeper, or at the top. It keeps each `*`. */
function oldPath(path, name, kind) {
  const stem = kind === "top" ? path.slice(0, path.lastIndexOf("*") + 1) : path.slice(0, -1);
  return kind === "deeper" ? [...stem, `${name}box`, name] : [...stem, name];
}

const kinds = fc.array(fc.constantFrom("beside", "deeper", "top"), { minLength: 1, maxLength: 2 });

export const cases = trees.chain((tree) => {
  const places = placesIn(tree).filter(({ path }) => path.at(-1) !== "*");
  const settings = places.filter(({ child }) => typeof child === "string");
  const setting = fc.constantFrom(...settings).chain(({ path, child }) =>
    fc.record({
      path: fc.constantFrom("x", "y").map((key) => path.map((each) => each.replace("*", key))),
      value: VALUES[child],
      age: fc.nat(4),
      isBlank: fc.nat(3).map((number) => number === 0),
    }),
  );
  const settingsOfLayer = fc.uniqueArray(setting, { selector: ({ path }) => `${path}` });
  return fc.record({
    tree: fc.constant(tree),
    moves: fc.uniqueArray(fc.tuple(fc.constantFrom(...places), kinds), {
      minLength: 1,
      maxLength: 3,
      selector: ([place]) => place,
    }),
    layers: fc.array(fc.record({ isText: fc.boolean(), settings: settingsOfLayer }), {
      maxLength: 3,
    }),
    stored: settingsOfLayer,
  });
});

/** Pairs of an old path and its new one, in which a path may have had two old names. */
export function renamesOf(moves) {
  return moves.flatMap(([{ path }, kinds], index) => {
    const paths = [path];
    for (const [step, kind] of kinds.entries()) {
      paths.push(oldPath(paths.at(-1), `old${index}n${step}`, kind));
    }
    return paths.slice(1).map((from, step) => [from, paths[step]]);
  });
}

/** Goes back through as many as `age` renames, the innermost first. */
export function aged(path, renames, age) {
  const fits = ([, to]) =>
    to.every((key, depth) => depth < path.length && (key === "*" || key === path[depth]));
  const [from, to] = renames.filter(fits).sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (!age || !from) return path;
  const start = from.map((key, depth) => (key === "*" ? path[depth] : key));
  return aged([...start, ...path.slice(to.length)], renames, age - 1);
}

export function dataOf(settings, pathOf) {
  const data = {};
  for (const setting of settings) putAt(data, pathOf(setting), setting.value);
  return structuredClone(data);
}

export function variableOf(path) {
  return `APP_${path.join("__").toUpperCase()}`;
}

export const optionOf = (renames) =>
  Object.fromEntries(renames.map((pair) => pair.map((path) => path.join("."))));

export const CASCADE = [".env", ".env.development", ".env.local"];

export function dotenvOf(settings, pathOf) {
  const lineOf = (each) => `${variableOf(pathOf(each))}=${each.isBlank ? "" : each.value}\n`;
  return settings.map(lineOf).join("");
}
