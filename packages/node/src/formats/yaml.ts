import type { Keys } from "@valiconf/core/loader";
import type { Document, Parsed } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq } from "yaml";
import {
  indexByKey,
  type Leaf,
  matchAt,
  numberLeaf,
  readOutline,
  resolved,
  type Spot,
  skipBlank,
  type YamlDetails,
} from "./outline.ts";
import { doubtOfPath } from "./two-readings.ts";
import { composeYaml } from "./yaml-tree.ts";

const COLON = /\s*:/y;
const PROPERTY_OR_COMMENT = /[&!]\S*|#.*/g;
/** Long text counts as several values, as each copy of it is printed and saved in full. */
const CHARACTERS_PER_VALUE = 64;

interface Anchored {
  node: ParsedNode;
  /** A key has none. */
  spot?: Spot;
  /** How many values it stands for. Unknown until its end is reached. */
  size?: number;
}

/**
 * The library's `toJS` will not do: it loses spellings, finds each alias by a search of the whole
 * document, and counts a hundred honest uses of one anchor as an attack.
 */
export function parseYaml(document: Document): Parsed {
  const parsed = readOutline(document, outlineYaml);
  return { ...parsed, data: parsed.data ?? undefined };
}

/**
 * A document with no keys gives the spot of its `null`, which may have no text. `onUnusualKey` hears of
 * each key next to which an edit may go wrong.
 */
export function outlineYaml(
  document: Document,
  onUnusualKey?: (offset: number) => void,
): Spot | undefined {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const { text } = document;
  const fail = (reason: string, at: number): never => document.fail(reason, document.position(at));
  const anchors = new Map<string, Anchored>();
  let values = 0;
  let copies = 0;

  function spotOf(node: ParsedNode, path: Keys, head: number, leadEnd: number): Spot {
    const [start, end] = node.range;
    const details: YamlDetails = { leadEnd, anchor: node.anchor };
    const spot: Spot = { key: String(path.at(-1)), head, start, end, members: [], yaml: details };
    const anchored: Anchored = { node, spot };
    const valuesBefore = values++;
    if (node.anchor) anchors.set(node.anchor, anchored);
    if (node.tag) details.tag = propertiesIn(leadEnd, start).find((at) => text[at.start] === "!");
    if (isAlias(node)) {
      const target = follow(node);
      details.target = target.spot;
      if (!target.spot) Object.assign(spot, leafOf(target.node as Scalar.Parsed));
    } else if (isScalar(node)) {
      if (node.type === "QUOTE_DOUBLE") spot.doubt = doubtOfPath(text.slice(start, end));
      Object.assign(spot, leafOf(node));
      values += extraValuesIn(node);
      details.isBlockText = node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED";
      // Its range takes in its last line end. Blank lines before that are part of the text.
      if (details.isBlockText)
        spot.end -= /\r?\n$|\r$/.exec(text.slice(end - 2, end))?.[0].length ?? 0;
    } else {
      if (isSeq(node)) addItems(spot, node, path);
      else addPairs(spot, node, path);
      spot.style = node.flow ? "flow" : "block";
      spot.isRigid = node.flow && isMap(node) && text[start] !== "{";
      if (!node.flow) spot.end = spot.members.at(-1)?.end ?? end;
    }
    anchored.size = values - valuesBefore;
    return spot;
  }

  /** An alias stands for the last node before it that has its anchor. */
  function follow({ source, range: [at] }: Alias.Parsed): Anchored {
    const target =
      anchors.get(source) ??
      fail("this alias has no anchor before it (quote text that starts with *)", at);
    const size =
      target.size ?? fail("this alias stands inside its own anchor, which makes a cycle", at);
    values += size;
    // Aliases may repeat much, but not multiply without end.
    copies += size;
    if (copies > 500_000) fail("its aliases expand to over 500,000 values, or 32 MB of text", at);
    return target;
  }

  function addItems(spot: Spot, list: YAMLSeq.Parsed, path: Keys): void {
    let at = list.range[0] + (list.flow ? 1 : 0);
    spot.isList = true;
    for (const [index, node] of list.items.entries()) {
      const [start] = node.range;
      const head = list.flow ? (propertiesIn(at, start)[0]?.start ?? start) : skipBlank(text, at);
      const item = spotOf(node, [...path, index], head, list.flow ? head : head + 1);
      spot.members.push(item);
      at = item.end;
    }
  }

  function addPairs(spot: Spot, map: YAMLMap.Parsed, path: Keys): void {
    const own: Spot[] = [];
    for (const { key, value } of map.items) {
      const [head, keyEnd] = (key ?? map).range;
      const named = isAlias(key) ? follow(key).node : key;
      const spelt = isScalar(named)
        ? named
        : fail("a key must be text (quote a value that starts with { or [)", head);
      if (key.anchor) anchors.set(key.anchor, { node: key, size: 1 + extraValuesIn(spelt) });
      values += extraValuesIn(spelt);
      if (!value || key.anchor || key.tag || text.startsWith("? ", head - 2)) onUnusualKey?.(head);
      const name = typeof spelt.value === "string" ? spelt.value : spelt.source;
      if (!value) {
        // A key with no colon has no text to edit, so it is no member.
        own.push({ key: name, head, start: head, end: head, members: [], scalar: null });
        values++;
        continue;
      }
      const member = spotOf(
        value,
        [...path, name],
        head,
        keyEnd + matchAt(COLON, text, keyEnd).length,
      );
      spot.members.push(member);
      if (name === "<<" && spelt.type === "PLAIN") inherit(spot, member);
      else own.push(member);
    }
    spot.byKey = indexByKey(document, path, own);
    addMissing(spot.byKey, spot.yaml?.inherited);
  }

  /** Of the mappings that `<<` names, the first that has a key wins. */
  function inherit(spot: Spot, merge: Spot): void {
    const details = spot.yaml as YamlDetails;
    (merge.yaml as YamlDetails).isMerge = true;
    details.inherited ??= new Map();
    const { isList, members } = resolved(merge);
    for (const source of isList ? members : [merge]) {
      const { byKey } = resolved(source);
      if (!byKey) fail("only a mapping can be merged with <<", source.start);
      addMissing(details.inherited, byKey);
    }
  }

  /** The anchor and the tag in a stretch that holds no value. */
  function propertiesIn(from: number, to: number): { start: number; end: number }[] {
    return [...text.slice(from, to).matchAll(PROPERTY_OR_COMMENT)]
      .filter(([found]) => found[0] !== "#")
      .map(({ 0: found, index }) => ({ start: from + index, end: from + index + found.length }));
  }

  const { contents } = composeYaml(document);
  return contents ? spotOf(contents, [], contents.range[0], contents.range[0]) : undefined;
}

function extraValuesIn({ source }: Scalar.Parsed): number {
  return Math.floor(source.length / CHARACTERS_PER_VALUE);
}

function addMissing(to: Map<string, Spot>, from: Map<string, Spot> | undefined): void {
  for (const [key, member] of from ?? []) if (!to.has(key)) to.set(key, member);
}

function leafOf({ value, source: text, type, tag }: Scalar.Parsed): Leaf {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const leaf = isNumber ? numberLeaf(value, text) : { scalar: value };
  if (type !== "PLAIN" || tag) return { scalar: leaf.scalar };
  if (!text) return { ...leaf, spelling: { text, parsed: value } };
  // YAML 1.2 reads these as text, and people go on writing them for booleans.
  const mayBeBoolean = typeof value === "string" && /^(yes|no|on|off)$/i.test(value);
  return mayBeBoolean ? { ...leaf, spelling: { text } } : leaf;
}
