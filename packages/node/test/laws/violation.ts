import { inspect, isDeepStrictEqual } from "node:util";

export const show = (value) =>
  inspect(value, { depth: null, breakLength: Infinity, compact: true });

export const showPath = (path) => path.join("/") || "(root)";

export class Violation extends Error {
  constructor(law, detail) {
    super(detail);
    this.law = law;
  }
}

/** Takes two values by name, as in `{ memory, saved }`. */
export function demandSame(law, named, path) {
  const [one, other] = Object.values(named);
  if (isDeepStrictEqual(one, other)) return;
  const lines = Object.entries(named).map(([name, value]) => `${name}: ${show(value)}`);
  if (path) lines.unshift(`at ${showPath(path)}`);
  throw new Violation(law, lines.join("\n"));
}
