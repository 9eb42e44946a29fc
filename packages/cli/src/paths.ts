import {
  attach,
  type Cell,
  childCell,
  childShape,
  declaredKeys,
  formatPath,
  isPlain,
  nearest,
  parsePath,
  read,
  type Shape,
} from "@valiconf/core/internal";
import { UsageError } from "./exit.ts";

/** The cell at a typed path. A key that neither the schema nor its output has is wrong use. */
export function cellAt(root: Cell, path: string): Cell {
  let cell = root;
  let shape: Shape | undefined = root.store.shape;
  const keys = parsePath(path);
  for (const [depth, key] of keys.entries()) {
    const value = read(cell);
    const parent = shape;
    shape = childShape(parent, key);
    cell = attach(childCell(cell, key));
    if (shape || read(cell) !== undefined) continue;
    const names = [
      ...(parent ? declaredKeys(parent) : []),
      ...(isPlain(value) ? Object.keys(value) : []),
    ];
    const guess = nearest(key, names);
    const hint = guess
      ? `. Did you mean ${formatPath([...keys.slice(0, depth), guess, ...keys.slice(depth + 1)])}?`
      : "";
    throw new UsageError(`The schema has no ${formatPath(keys.slice(0, depth + 1))}${hint}`);
  }
  return cell;
}
