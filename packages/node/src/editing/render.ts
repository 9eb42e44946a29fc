import { isContainer } from "@valiconf/core/loader";
import { jsonText } from "@valiconf/load";

export type StoreFormat = "json" | "json5" | "yaml" | "toml";

/** A scalar that is copied from elsewhere in the file, and keeps its spelling. */
export class Verbatim {
  constructor(readonly text: string) {}
}

/** How a file is laid out, so that new text looks like the old. */
export interface Layout {
  format: StoreFormat;
  eol: string;
  /** One level of indentation. */
  step: string;
  /** How the file spells numbers such as `1.10` and `01234`, which a string schema reads as text. */
  spellings: ReadonlyMap<unknown, string>;
}

/** JSON's scalars are valid YAML and TOML, once the controls that those ban are escaped. */
function jsonScalar(value: unknown): string {
  if (value instanceof Verbatim) return value.text;
  return jsonText(value).replace(
    /[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A scalar, or a container on one line. */
export function inline(value: unknown, layout: Layout): string {
  if (!hasMembers(value)) {
    const isYamlNumber = layout.format === "yaml" && typeof value === "number";
    return layout.spellings.get(value) ?? (isYamlNumber ? yamlScalar(value) : jsonScalar(value));
  }
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, layout)).join(", ")}]`;
  const members = Object.keys(value).map(
    (key) => flowKey(key, layout) + inline(value[key], layout),
  );
  return `{ ${members.join(", ")} }`;
}

/** What stands before a value in brackets. `key` is `undefined` in a list. */
export function flowKey(key: string | undefined, { format }: Layout): string {
  if (key === undefined) return "";
  return format === "toml" ? `${tomlKey(key)} = ` : `${jsonScalar(key)}: `;
}

export function tomlKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : jsonScalar(key);
}

/** Means the same in YAML 1.1 and 1.2. Text is bare only where no reader takes it for another type. */
export function yamlScalar(value: unknown): string {
  // In YAML 1.1, `1e-7` is text: a float needs a dot.
  if (typeof value === "number") return jsonScalar(value).replace(/^(-?\d)e/, "$1.0e");
  const isBare =
    typeof value === "string" &&
    /^[\p{L}_$/][\p{L}\p{N}_$ ./@-]*(?<! )$/u.test(value) &&
    !/^(true|false|null|yes|no|on|off|y|n|e-?\d+)$/i.test(value);
  return isBare ? value : jsonScalar(value);
}

export function hasMembers(value: unknown): value is Record<string, unknown> {
  return isContainer(value) && Object.keys(value).length > 0;
}

/** A value in brackets, one member a line. `indent` is that of the line on which it starts. */
export function flow(value: unknown, indent: string, layout: Layout): string {
  // Before version 1.1, TOML allows no line end in braces.
  if (!hasMembers(value) || layout.format === "toml") return inline(value, layout);
  const inner = indent + layout.step;
  const lines = Object.entries(value).map(
    ([key, item]) =>
      inner + flowKey(Array.isArray(value) ? undefined : key, layout) + flow(item, inner, layout),
  );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return open + layout.eol + lines.join(`,${layout.eol}`) + layout.eol + indent + close;
}

/** One member of a YAML block, with no indentation before it. `key` is `undefined` in a list. */
export function blockMember(
  key: string | undefined,
  value: unknown,
  indent: string,
  layout: Layout,
): string {
  return (
    (key === undefined ? "-" : `${yamlScalar(key)}:`) +
    blockValue(key === undefined, value, indent, layout)
  );
}

/** What follows the colon or the dash. */
export function blockValue(
  inList: boolean,
  value: unknown,
  indent: string,
  layout: Layout,
): string {
  if (!hasMembers(value)) return ` ${layout.spellings.get(value) ?? yamlScalar(value)}`;
  const inner = indent + (inList ? "  " : layout.step);
  const members = Object.entries(value).map(([key, item]) =>
    blockMember(Array.isArray(value) ? undefined : key, item, inner, layout),
  );
  return (inList ? " " : layout.eol + inner) + members.join(layout.eol + inner);
}
