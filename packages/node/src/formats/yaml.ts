import { type Container, isPlain, type Keys } from "@valiconf/core/loader";
import {
  createMemoryMeter,
  type Document,
  failTooDeep,
  failTwice,
  type Parsed,
  type TextValue,
} from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { ParsedNode, Scalar, YAMLMap } from "yaml";
import { warnOfEscapeInPath } from "./two-readings.ts";
import { composeYaml, keyOf } from "./yaml-tree.ts";

export function parseYaml(document: Document): Parsed {
  const texts: TextValue[] = [];
  const data = convert(document, texts);
  return { data: data ?? undefined, texts, offsets: (found) => void convert(document, [], found) };
}

/** The node that each alias stands for: the last before it that has its anchor. */
function findTargets(document: Document, root: ParsedNode | null): Map<unknown, ParsedNode> {
  const { isAlias, isCollection, isPair, visit } = yaml();
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<unknown, ParsedNode>();
  const sizes = new Map<unknown, number>();
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.value);
    const inner: unknown[] = isAlias(node)
      ? [targets.get(node)]
      : isCollection(node)
        ? node.items
        : [];
    if (!inner.length) return 1;
    const size = sizes.get(node) ?? inner.reduce((sum: number, item) => sum + sizeOf(item), 1);
    sizes.set(node, size);
    return size;
  };
  let copies = 0;
  visit(root, {
    Node(_key, node, ancestors) {
      if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
      if (!isAlias(node)) return;
      const fail = (reason: string): never =>
        document.fail(reason, document.position((node as ParsedNode).range[0]));
      const target =
        anchors.get(node.source) ??
        fail("this alias has no anchor before it (quote text that starts with *)");
      if (ancestors.includes(target))
        fail("this alias stands inside its own anchor, which makes a cycle");
      targets.set(node, target);
      // Aliases may repeat much, but not multiply without end.
      copies += sizeOf(target);
      if (copies > 500_000) fail("its aliases expand to over 500,000 values");
    },
  });
  return targets;
}

/**
 * Builds the data. The library's `toJS` will not do: it loses spellings, finds each alias by a
 * search of the whole document, and counts a hundred honest uses of one anchor as an attack.
 */
function convert(
  document: Document,
  texts: TextValue[],
  found?: (keys: Keys, offset: number) => void,
): unknown {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const fail = (reason: string, node: ParsedNode): never =>
    document.fail(reason, document.position(node.range[0]));
  const { contents } = composeYaml(document);
  const targets = findTargets(document, contents);
  const count = createMemoryMeter(document);

  function visit(node: ParsedNode | null, keys: Keys): unknown {
    if (!node) return null;
    if (isAlias(node)) return visit(targets.get(node) as ParsedNode, keys);
    count(keys);
    if (isScalar(node)) return scalar(node, keys);
    if (keys.length >= document.maxDepth) failTooDeep(document, node.range[0]);
    if (isMap(node)) return mapping(node, keys);
    return node.items.map((item, index) => {
      found?.([...keys, index], item.range[0]);
      return visit(item, [...keys, index]);
    });
  }

  function scalar({ value, source, type, tag, range }: Scalar.Parsed, path: Keys): unknown {
    if (type === "QUOTE_DOUBLE") warnOfEscapeInPath(document, range[0], source);
    const parsed =
      typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (type !== "PLAIN" || tag) return parsed;
    if (typeof parsed === "number" && String(parsed) !== source)
      texts.push({ path, text: source, parsed });
    if (typeof parsed === "bigint" || !source) texts.push({ path, text: source, parsed });
    // YAML 1.2 reads these as text, and people go on writing them for booleans.
    if (typeof parsed === "string" && /^(yes|no|on|off)$/i.test(parsed))
      texts.push({ path, text: parsed });
    return parsed;
  }

  function mapping(node: YAMLMap.Parsed, keys: Keys): Container {
    const entries = new Map<string, unknown>();
    const starts = new Map<string, number>();
    const inherited: ParsedNode[][] = [];
    for (const { key, value } of node.items) {
      const spelt = targets.get(key) ?? key;
      if (!isScalar(spelt))
        return fail("a key must be text (quote a value that starts with { or [)", key ?? node);
      const name = keyOf(spelt);
      if (name === "<<" && spelt.type === "PLAIN" && value) {
        const merged = targets.get(value) ?? value;
        inherited.push(isSeq(merged) ? merged.items : [value]);
        continue;
      }
      const path = [...keys, name];
      const first = starts.get(name);
      if (first !== undefined) failTwice(document, path, first, key.range[0]);
      starts.set(name, key.range[0]);
      found?.(path, (value && !isMap(value) && !isSeq(value) ? value : key).range[0]);
      entries.set(name, visit(value, path));
    }
    for (const source of inherited.flat()) {
      const [mark, locate] = [texts.length, found];
      const isNew = (path: Keys = []): boolean => !entries.has(path[keys.length] as string);
      found = locate && ((path, offset) => isNew(path) && locate(path, offset));
      const values = visit(source, keys);
      found = locate;
      if (!isPlain(values)) return fail("only a mapping can be merged with <<", source);
      for (const text of texts.splice(mark)) if (isNew(text.path)) texts.push(text);
      for (const name of Object.keys(values))
        if (!entries.has(name)) entries.set(name, values[name]);
    }
    return Object.fromEntries(entries);
  }

  return visit(contents, []);
}
