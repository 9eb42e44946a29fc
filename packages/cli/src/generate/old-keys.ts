import type { Shape } from "@valiconf/core";
import { anything, childShape, isListShape, type Keys, shapeAt } from "@valiconf/core/loader";
import { agrees, currentPath, movedPath, patternText, type Renames, stepsOf } from "@valiconf/load";

/** At an old key, it says what to write now. */
export type Advised = Shape & { advice?: string };

export function adviceFor(from: Keys, renames: Renames): string {
  const steps = stepsOf(renames, from, true).map(([rename]) => rename);
  const message = steps.at(-1)?.message;
  if (message !== undefined) return `Obsolete, and ignored: ${message}`;
  const more = steps.some(({ convert }) => convert) ? ", and convert the value" : "";
  return `Renamed: write ${patternText(currentPath(renames, from, true))} instead${more}`;
}

/** The schema of a file that may have old keys. Each has the type of its new key, unless it is converted. */
export function withOldKeys(root: Shape, renames: Renames): Shape {
  function overlay(given: Shape | undefined, keys: Keys): Advised | undefined {
    const near = renames.filter(({ from }) => agrees(from, keys));
    const own = near.find(({ from }) => from.length === keys.length);
    if (own?.becomesSection) return given && withOldValue(given, own, keys);
    let shape = given;
    if (own?.to && !own.convert) shape = shapeAt(whole, movedPath(own, keys)) ?? anything;
    else if (own) shape = own.shape ?? anything;
    const oldKeys = near.flatMap(({ from }) => from[keys.length] ?? []);
    if (oldKeys.length) shape = extended(shape, oldKeys, keys);
    return own && shape ? { ...shape, advice: adviceFor(own.from, renames) } : shape;
  }

  function withOldValue(section: Shape, rename: Renames[number], keys: Keys): Shape {
    const old = rename.convert ? rename.shape : shapeAt(root, movedPath(rename, keys));
    const oldKeys = renames.flatMap(({ from }) => (agrees(from, keys) && from[keys.length]) || []);
    const options = [oldKeys.length ? extended(section, oldKeys, keys) : section, old ?? anything];
    return {
      ...section,
      kind: "union",
      schema: undefined,
      child: undefined,
      inner: undefined,
      options,
    };
  }

  function extended(shape: Shape | undefined, oldKeys: string[], keys: Keys): Shape {
    const named = oldKeys.filter((key) => key !== "*");
    const extend = (each: Shape): Shape => extended(each, oldKeys, keys);
    if (shape?.inner) return { ...shape, inner: extend(shape.inner) };
    if (shape?.options) return { ...shape, options: shape.options.map(extend) };
    if (!shape?.child) {
      // What has no keys today, or is gone, may have been an object or a list.
      const kinds: Shape["kind"][] = named.length ? ["object"] : ["object", "array"];
      const formerly = kinds.map((kind) => extend({ kind, child: () => undefined }));
      const options = shape ? [shape, ...formerly] : formerly;
      return { ...shape, kind: "union", values: undefined, options };
    }
    return {
      ...shape,
      // It is no longer the same as the other uses of its schema.
      schema: undefined,
      keys: isListShape(shape) ? shape.keys : [...new Set([...(shape.keys ?? []), ...named])],
      child: (key) => overlay(childShape(shape, key), [...keys, key]),
    };
  }

  const whole = overlay(root, []) as Shape;
  return whole;
}
