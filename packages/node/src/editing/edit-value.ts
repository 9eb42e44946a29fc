import { type Container, equal, isContainer, isPlain } from "@valiconf/core/loader";
import { matchAt, type Spot, valueIn } from "../formats/outline.ts";
import { sourcesOf, spelledAs } from "./aliases.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { editBlock, replaceInBlock } from "./edit-block.ts";
import { editFlow } from "./edit-flow.ts";
import { flow, hasMembers, inline, yamlScalar } from "./render.ts";
import type { Splicer } from "./splice.ts";

const FLOAT = /[+-]?(?:[\d_]+[.eE]|inf|nan)/y;

/** Edits values in the order of the text, so that an anchor's fate is known before its aliases. */
export class ValueEditor {
  /** The new value of each YAML anchor that is still there. */
  private readonly anchors = new Map<Spot, unknown>();

  constructor(private readonly splicer: Splicer) {}

  edit(spot: Spot, before: unknown, after: unknown, parent?: Spot): void {
    const { anchor, target } = spot.yaml ?? {};
    if (anchor) this.anchors.set(spot, after);
    if (this.canEditMembers(spot, before, after, parent)) {
      this.editMembers(spot, before as Container, after as Container);
    } else if (!equal(target ? this.anchors.get(target) : before, after)) {
      this.replace(spot, after, parent);
    }
  }

  private editMembers(spot: Spot, before: Container, after: Container): void {
    const difference = differenceOf(spot, before, after, this.splicer.isUndo);
    if (difference.moved.length && !spot.members.every((item) => this.canMove(item))) {
      // The values change places, in their own spelling, and the rest of the text stays.
      for (const [slot, item] of difference.moved.splice(0)) {
        const value = spelledAs(before[item.key], item, this.splicer.text, true);
        difference.kept.push([slot, before[slot.key], value]);
      }
      difference.kept.sort(([a], [b]) => a.head - b.head);
    }
    const merges = spot.members.filter(({ yaml }) => yaml?.isMerge);
    if (merges.length) this.editMerging(spot, merges, after, difference);
    else for (const [member, old, value] of difference.kept) this.edit(member, old, value, spot);
    if (!difference.removed.size && !difference.added.length && !difference.moved.length) return;
    if (spot.style === "flow") editFlow(this.splicer, spot, difference);
    else editBlock(this.splicer, spot, difference);
  }

  /** Edits the kept members of a mapping with `<<`, and leaves out of `difference` what it inherits. */
  private editMerging(spot: Spot, merges: Spot[], after: Container, difference: Difference): void {
    const { kept, removed } = difference;
    const mergeStart = (merges.at(-1) as Spot).head;
    const mayHoldSource = ({ head, style, yaml }: Spot): boolean =>
      head < mergeStart && Boolean(style || yaml?.anchor);
    for (const [member, old, value] of kept)
      if (mayHoldSource(member)) this.edit(member, old, value, spot);

    const inherited = this.inherit(spot, merges, after);
    if (!inherited) for (const merge of merges) removed.add(merge);
    const isInherited = (key: string, value: unknown): boolean =>
      inherited?.has(key) === true && equal(inherited.get(key), value);
    for (const [member, old, value] of kept) {
      if (mayHoldSource(member)) continue;
      if (isInherited(member.key, value) && !equal(old, value)) removed.add(member);
      else this.edit(member, old, value, spot);
    }
    difference.added = difference.added
      .filter(([key, value]) => !isInherited(key as string, value))
      .map(([key, value, previous]) => [
        key,
        spelledAs(value, spot.byKey?.get(key as string), this.splicer.text),
        previous,
      ]);
  }

  /** What `<<` will bring in. `undefined` if it must go: an override cannot take a key away. */
  private inherit(spot: Spot, merges: Spot[], after: Container): Map<string, unknown> | undefined {
    const inherited = new Map<string, unknown>();
    for (const source of merges.flatMap(sourcesOf)) {
      const target = source.yaml?.target;
      // An alias may stand for a list of mappings.
      const mappings = [target ? this.anchors.get(target) : valueIn(source)].flat();
      if (!mappings.every(isPlain)) return undefined;
      for (const [key, value] of mappings.flatMap(Object.entries)) {
        if (!Object.hasOwn(after, key)) return undefined;
        if (!inherited.has(key)) inherited.set(key, value);
      }
    }
    // A mapping that is written in place after `<<` may hold anchors and aliases of its own.
    for (const merge of merges) {
      for (const source of sourcesOf(merge).filter(({ style }) => style)) {
        const value = valueIn(source);
        this.edit(source, value, value, source === merge ? spot : merge);
      }
    }
    return inherited;
  }

  private replace(spot: Spot, after: unknown, parent: Spot | undefined): void {
    const { splicer } = this;
    const { text } = splicer;
    const inList = parent?.isList === true;
    const value = spelledAs(after, spot, text, inList);
    const old = text.slice(spot.start, spot.end);
    const tag = spot.yaml?.tag;
    const isSimple = !spot.style && !tag && /^[^|>][^\r\n]*$/.test(old) && !hasMembers(value);
    if (parent?.style === "block" && !isSimple) {
      replaceInBlock(splicer, spot, value, inList);
      return;
    }
    // A tag would go on saying what type the old value had.
    if (tag) splicer.replace(tag.start, tag.end);
    if (spot.style) splicer.rescueComments({ ...spot, head: spot.start, yaml: undefined });
    const gap = old ? "" : " ";
    splicer.replace(spot.start, spot.end, gap + this.render(spot, value, !parent) + gap);
  }

  /** In the quotes that the old value had, where they can hold the new one. */
  private render(spot: Spot, value: unknown, isRoot: boolean): string {
    const { splicer } = this;
    const { text, layout } = splicer;
    const quote = text[spot.start];
    if (typeof value === "string" && quote === "'" && /^[^'\\\p{C}\u2028\u2029]*$/u.test(value))
      return `'${value}'`;
    // To other readers of TOML, `2` and `2.0` are of different types.
    const wasFloat = layout.format === "toml" && matchAt(FLOAT, text, spot.start);
    if (wasFloat && Number.isSafeInteger(value)) return `${value}.0`;
    if (layout.format === "yaml") {
      const mayBeBare = typeof value === "string" && quote !== '"';
      return mayBeBare ? yamlScalar(value) : inline(value, layout);
    }
    const spreads = hasMembers(value) && (isRoot || splicer.startsLine(spot.head));
    return spreads ? flow(value, splicer.indentAt(spot.head), layout) : inline(value, layout);
  }

  private canEditMembers(spot: Spot, before: unknown, after: unknown, parent?: Spot): boolean {
    if (!isContainer(before) || !isContainer(after)) return false;
    if (Array.isArray(before) !== Array.isArray(after)) return false;
    if (!spot.members.length)
      return (
        spot.style === "flow" && this.splicer.commentsIn({ ...spot, head: spot.start }).length > 0
      );
    if (spot.isRigid) return equal(before, after);
    // A block cannot be empty, unless it is the whole file.
    return spot.style === "flow" || !parent || hasMembers(after);
  }

  /** Whether a spot's text would mean the same at another place in its list. */
  private canMove({ yaml, members }: Spot): boolean {
    const { anchor, isBlockText, target } = yaml ?? {};
    if (anchor || isBlockText) return false;
    if (target) return equal(this.anchors.get(target), valueIn(target));
    return members.every((member) => this.canMove(member));
  }
}
