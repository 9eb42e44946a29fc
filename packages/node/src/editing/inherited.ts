import { type Container, copy, type Keys, valueAt } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { resolved, type Spot, valueIn } from "../formats/outline.ts";
import { outlineYaml } from "../formats/yaml.ts";
import { editText } from "./edit-text.ts";

/** Those of `paths` that a `<<` key has a value for, and the YAML text with those values showing. */
export function withInherited(
  document: Document,
  data: unknown,
  paths: readonly Keys[],
): { paths: Keys[]; text: string } | undefined {
  const root = outlineYaml(document);
  const after = copy(data) as Container;
  const found: Keys[] = [];
  for (const keys of paths.filter(({ length }) => length > 0)) {
    const parentKeys = keys.slice(0, -1);
    const key = String(keys.at(-1));
    let parent: Spot | undefined = root;
    for (const step of parentKeys) parent = parent && memberOf(resolved(parent), step);
    const source = parent && resolved(parent).yaml?.inherited?.get(key);
    const object = valueAt(after, parentKeys);
    if (!source || !object) continue;
    Object.assign(object, { [key]: valueIn(source) });
    found.push(keys);
  }
  return found.length ? { paths: found, text: editText(document, "yaml", data, after) } : undefined;
}

function memberOf({ byKey, members }: Spot, key: Keys[number]): Spot | undefined {
  return byKey ? byKey.get(String(key)) : members[Number(key)];
}
