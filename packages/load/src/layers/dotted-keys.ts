import { ConfigLoadError, type Shape } from "@valiconf/core";
import {
  childShape,
  DEFAULT_MAX_DEPTH,
  formatPath,
  isContainer,
  isPlain,
  type Keys,
  pathId,
  shapeAt,
  valueAt,
} from "@valiconf/core/loader";
import { takesObject } from "../matching/match-name.ts";
import type { Content, Place, Source } from "../source.ts";
import { parentsOf, putAt } from "../sources/paths.ts";
import { withOldPaths } from "./old-texts.ts";
import type { Interpreter } from "./source-layer.ts";

/** Reads `server.port: 80` as `server: { port: 80 }`. The content's data is changed in place. */
export function nestDottedKeys(content: Content, source: Source, loader: Interpreter): Content {
  const { data } = content;
  const root = loader.renames.length ? withOldPaths(loader.shape, loader.renames) : loader.shape;
  /** Where the source has each value that has moved. */
  const givenPaths = new Map<string, Keys>();

  function put(value: unknown, from: Keys): void {
    const to = nestedPath(from, root);
    const present = valueAt(data, to);
    const isUnderValue = parentsOf(to).some((path) => !isContainer(valueAt(data, path) ?? {}));
    if (isUnderValue || (present != null && !(isPlain(present) && isPlain(value)))) {
      const reason = `${formatPath(to)} is set twice: keep either the dotted key or the nested one`;
      throw new ConfigLoadError(reason, { source: source.name, ...content.origin?.(from) });
    }
    for (const path of [...parentsOf(to), to]) {
      if (valueAt(data, path) == null) givenPaths.set(pathId(path), from);
    }
    if (!isContainer(value)) putAt(data, to, value);
    else {
      putAt(data, to, present ?? (isPlain(value) ? {} : []));
      for (const key of Object.keys(value)) put(value[key], [...from, key]);
    }
  }

  function visit(value: unknown, keys: Keys): void {
    if (!isContainer(value)) return;
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (key.includes(".") && nestedPath([...keys, key], root).length > keys.length + 1) {
        delete value[key];
        put(item, [...keys, key]);
      } else if (typeof item === "object") visit(item, [...keys, key]);
    }
  }

  visit(data, []);
  const texts = content.texts?.map((text) => {
    if (!text.path?.some((key) => String(key).includes("."))) return text;
    const path = nestedPath(text.path, root);
    givenPaths.set(pathId(path), text.path);
    return { ...text, path };
  });
  const origin = (keys: Keys): Place =>
    content.origin?.(givenPaths.get(pathId(keys)) ?? keys) ?? {};
  return { ...content, texts, origin };
}

function nestedPath(keys: Keys, root: Shape): Keys {
  const path: (string | number)[] = [];
  let shape: Shape | undefined = root;
  for (const key of keys) {
    const parts = partsOf(String(key), shape, DEFAULT_MAX_DEPTH - path.length) ?? [key];
    shape = shapeAt(shape, parts);
    path.push(...parts);
  }
  return path;
}

/** A key is split only if the schema has no place for it as it is, and has one for its parts. */
function partsOf(key: string, shape: Shape | undefined, most: number): string[] | undefined {
  if (!shape || childShape(shape, key)) return undefined;
  const parts = key.split(".");
  if (parts.length > most || parts.includes("") || parts.includes("__proto__")) return undefined;
  if (shapeAt(shape, parts)) return parts;
  // The end may be one key of a record, as in `log.levels.org.example`.
  const ways = parts.map((_, end) => [...parts.slice(0, end), parts.slice(end).join(".")]);
  return ways.findLast((way) => {
    const found = shapeAt(shape, way);
    return found && !takesObject(found);
  });
}
