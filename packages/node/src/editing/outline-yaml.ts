import type { Document } from "@valiconf/load";
import { yaml } from "@valiconf/node/libraries";
import type { ParsedNode, YAMLMap, YAMLSeq } from "yaml";
import { composeYaml, keyOf } from "../formats/yaml-tree.ts";
import { matchAt, type Spot, skipBlank, type YamlDetails } from "./outline.ts";

const COLON = /\s*:/y;
const PROPERTY_OR_COMMENT = /[&!]\S*|#.*/g;

/** A document with no keys gives the spot of its `null`, which may have no text. */
export function outlineYaml(document: Document): Spot | undefined {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const { text } = document;
  const anchored = new Map<string, Spot>();

  function spotOf(node: ParsedNode, key: string, head: number, leadEnd: number): Spot {
    const [start, end] = node.range;
    const details: YamlDetails = { leadEnd, anchor: node.anchor };
    const spot: Spot = { key, head, start, end, members: [], yaml: details };
    if (node.anchor) anchored.set(node.anchor, spot);
    if (node.tag) details.tag = propertiesIn(leadEnd, start).find((at) => text[at.start] === "!");
    if (isAlias(node)) {
      details.target = anchored.get(node.source);
    } else if (isScalar(node)) {
      const isSmall = typeof node.value === "bigint" && Number.isSafeInteger(Number(node.value));
      details.scalar = isSmall ? Number(node.value) : node.value;
      details.isBlockText = node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED";
      // Its range takes in its last line end. Blank lines before that are part of the text.
      if (details.isBlockText)
        spot.end -= /\r?\n$|\r$/.exec(text.slice(end - 2, end))?.[0].length ?? 0;
    } else {
      spot.members = isSeq(node) ? itemsOf(node) : pairsOf(node);
      spot.style = node.flow ? "flow" : "block";
      spot.isRigid = node.flow && isMap(node) && text[start] !== "{";
      details.isList = isSeq(node);
      if (!node.flow) spot.end = spot.members.at(-1)?.end ?? end;
    }
    return spot;
  }

  function itemsOf(list: YAMLSeq.Parsed): Spot[] {
    let at = list.range[0] + (list.flow ? 1 : 0);
    return list.items.map((item, index) => {
      const [start] = item.range;
      const head = list.flow ? (propertiesIn(at, start)[0]?.start ?? start) : skipBlank(text, at);
      const spot = spotOf(item, String(index), head, list.flow ? head : head + 1);
      at = spot.end;
      return spot;
    });
  }

  function pairsOf(map: YAMLMap.Parsed): Spot[] {
    return map.items.flatMap(({ key, value }) => {
      const name = isAlias(key) ? anchored.get(key.source)?.yaml?.scalar : undefined;
      if (!value || !(isScalar(key) || name !== undefined)) return [];
      const [head, keyEnd] = key.range;
      const leadEnd = keyEnd + matchAt(COLON, text, keyEnd).length;
      const spot = spotOf(value, isScalar(key) ? keyOf(key) : String(name), head, leadEnd);
      const isMerge = spot.key === "<<" && isScalar(key) && key.type === "PLAIN";
      Object.assign(spot.yaml as YamlDetails, { isMerge });
      return [spot];
    });
  }

  /** The anchor and the tag in a stretch that holds no value. */
  function propertiesIn(from: number, to: number): { start: number; end: number }[] {
    return [...text.slice(from, to).matchAll(PROPERTY_OR_COMMENT)]
      .filter(([found]) => found[0] !== "#")
      .map(({ 0: found, index }) => ({ start: from + index, end: from + index + found.length }));
  }

  const { contents } = composeYaml(document);
  return contents ? spotOf(contents, "", contents.range[0], contents.range[0]) : undefined;
}
