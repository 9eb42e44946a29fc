import { ConfigError, type Shape } from "@valiconf/core";
import {
  branchesOf,
  checkOptions,
  childShape,
  declaredKeys,
  formatPath,
  isIndex,
  isPlain,
  type Keys,
  nearest,
  parsePath,
  startsWith,
  unwrapped,
} from "@valiconf/core/loader";
import {
  type AnyRenamed,
  type Conversion,
  currentPath,
  type Rename,
  type Renames,
  renameFor,
  stepsOf,
} from "./renames.ts";

export interface RenameOptions {
  /** Old paths, each with its new one. `*` matches one key. Every source may use either. */
  renamed?: AnyRenamed;
  /** Paths that are ignored, each with the warning to give. */
  obsolete?: Readonly<Record<string, string>>;
}

/** Checks the options against the schema. `describe` gives the shape of an old setting's schema. */
export function readRenames(
  { renamed = {}, obsolete = {} }: RenameOptions,
  root: Shape,
  describe: (schema: unknown) => Shape,
): Renames {
  if (!isPlain(renamed) || !isPlain(obsolete)) {
    const message = 'renamed and obsolete are objects, such as { "old.path": "new.path" }';
    throw new ConfigError("invalid_option", message);
  }
  const renames: Rename[] = [
    ...Object.entries(renamed).map(([old, given]) => renameOf(old, given, describe)),
    ...Object.entries(obsolete).map(([old, text]) => ({
      from: parsePath(old),
      message: `${text}`,
    })),
  ].sort((a, b) => b.from.length - a.from.length);
  for (const rename of renames) check(rename, renames, root);
  return renames;
}

const ONE_TARGET =
  "a setting can have only one new path. If the new ones share a section, rename it to that, with a convert that gives both";

function renameOf(
  old: string,
  given: string | Conversion,
  describe: (schema: unknown) => Shape,
): Rename {
  const conversion =
    typeof given === "string" || Array.isArray(given) ? { to: given } : { ...given };
  const { convert, schema } = conversion as Conversion;
  const from = parsePath(old);
  const to = typeof conversion.to === "string" ? parsePath(conversion.to) : [];
  const key = to[from.length];
  const becomesSection = startsWith(to, from) && !!key && key !== "*" && !isIndex(key);
  const rename = { from, to, convert, becomesSection };
  if (Array.isArray(conversion.to)) refuse(rename, ONE_TARGET);
  const rules = { to: "any", convert: "function", schema: "any" } as const;
  checkOptions(`renamed: ${old}`, conversion as Conversion, rules);
  if (!rename.to.length) refuse(rename, "give its new path, or { to, convert }");
  return schema ? { ...rename, shape: describe(schema) } : rename;
}

function check(rename: Rename, renames: Renames, root: Shape): void {
  const { from, to } = rename;
  const isTaken = rename.becomesSection ? takesValue(from, root) : isInSchema(from, root);
  if (isTaken) refuse(rename, "the schema still has this path");
  if (renameFor(renames, from, true) !== rename) refuse(rename, "it is listed twice");
  if (!to) return;

  const countStars = (keys: Keys): number => keys.filter((key) => key === "*").length;
  if (countStars(from) !== countStars(to)) refuse(rename, "both paths need as many * as the other");
  const steps = stepsOf(renames, from, true);
  const target = currentPath(renames, from, true);
  if (!steps.at(-1)?.[0].to) return;
  if (renameFor(renames, target)) {
    const trail = [...steps.map(([, keys]) => keys), target].map(patternText);
    refuse(rename, `it is part of a cycle: ${trail.join(" → ")}`);
  }
  const shape = shapeAtPattern(root, target);
  if (rename.becomesSection && !rename.convert && shape && !takesValue(target, root))
    refuse(rename, "a section cannot move into itself, so rename each of its keys");
  if (shape && !target.includes("__proto__")) return;
  const siblings = shapeAtPattern(root, target.slice(0, -1));
  const guess = siblings && nearest(String(target.at(-1)), declaredKeys(siblings));
  refuse(
    rename,
    `the schema has no ${patternText(target)}${guess ? `, did you mean "${guess}"?` : ""}`,
  );
}

/** Whether the schema takes anything but a section there. */
function takesValue(path: Keys, root: Shape): boolean {
  const shape = shapeAtPattern(root, path);
  return !!shape && branchesOf(shape).some(({ kind }) => !/object|record|null/.test(kind));
}

/** A key that a record or an open object merely takes may be renamed. */
function isInSchema(path: readonly string[], root: Shape): boolean {
  const key = path.at(-1);
  if (key === undefined || key === "*") return !!shapeAtPattern(root, path);
  const parent = shapeAtPattern(root, path.slice(0, -1));
  return !!parent && declaredKeys(parent).includes(key);
}

function shapeAtPattern(root: Shape, path: Keys): Shape | undefined {
  let shape: Shape | undefined = unwrapped(root);
  for (const key of path) {
    const child: Shape | undefined = childShape(shape, key === "*" ? 0 : key);
    shape = child && unwrapped(child);
  }
  return shape;
}

/** A path in which `*` is no key's own name. */
export function patternText(keys: Keys): string {
  return formatPath(keys).replaceAll('["*"]', ".*").replace(/^\./, "");
}

function refuse({ from, to }: Rename, reason: string): never {
  const option = to ? "renamed" : "obsolete";
  throw new ConfigError("invalid_option", `${option}: ${patternText(from)}: ${reason}`);
}
