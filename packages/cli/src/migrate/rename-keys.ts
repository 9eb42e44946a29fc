// Makes the renames that a layer went through in the text of its file.
import type { Shape } from "@valiconf/core";
import {
  equal,
  isContainer,
  isPlain,
  type Keys,
  pathId,
  shapeAt,
  startsWith,
  upToList,
  valueAt,
} from "@valiconf/core/loader";
import { encode, jsonText, MARKER, type OldUse, parentsOf } from "@valiconf/load";
import { type DataText, type Move, moveKeys, removeKeys, withData } from "@valiconf/node/editing";
import { attempt, type Leave, NOT_WRITTEN_OUT, refuse } from "./by-hand.ts";
import type { Seen } from "./survey.ts";

export interface Renaming extends Pick<Seen, "layer" | "source"> {
  uses: OldUse[];
  /** The key that holds the config, as in package.json. */
  section: Keys;
  shape: Shape;
  leave: Leave;
}

/** A file, and the moves that it has been through. Those of one step are found by their old `pathId`. */
interface Draft {
  file: DataText;
  steps: Map<string, Move>[];
}

export function renameKeys(file: DataText, renaming: Renaming): DataText {
  const { uses, leave, source, layer } = renaming;
  let draft: Draft = { file, steps: [] };

  /** Edits are made together, as each parses the file. Halving finds one that is refused. */
  function renameAll(some: OldUse[]): void {
    const work = (): void => {
      draft = renamed(draft, some, renaming);
    };
    attempt(work, (reason) => {
      if (some.length === 1) return leave(some[0] as OldUse, reason);
      renameAll(some.slice(0, some.length >> 1));
      renameAll(some.slice(some.length >> 1));
    });
  }

  for (const turn of inTurns(uses, turnOf)) renameAll(turn);
  const tidied = removeKeys(draft.file, hollowSections(draft, renaming));
  const marker = Object.entries(source.save ? layer.marker : {})
    .filter(([name]) => valueAt(tidied.data, [MARKER, name]))
    .map(([name, paths]) => [[MARKER, name], paths] as const);
  return withData(tidied, marker);
}

/** A section moves before the keys in it, and is converted or dropped only once they have left. */
function turnOf({ isIgnored, isConverted, from }: OldUse): number {
  return isIgnored || isConverted ? 1000 - from.length : from.length;
}

/** Groups the items by their number, lowest first. */
function inTurns<T>(items: T[], numberOf: (item: T) => number): T[][] {
  const numbers = [...new Set(items.map(numberOf))].sort((a, b) => a - b);
  return numbers.map((number) => items.filter((item) => numberOf(item) === number));
}

function renamed(before: Draft, uses: OldUse[], renaming: Renaming): Draft {
  const { layer, source, shape, section } = renaming;
  const at = (keys: Keys): Keys => [...section, ...keys].map(String);
  const isDropped = ({ isIgnored, isConverted, to }: OldUse): boolean =>
    isIgnored || (isConverted && valueAt(layer.data, to) === undefined);
  const moving = uses.filter((use) => !isDropped(use));

  const conversions = moving
    .filter(({ isConverted }) => isConverted)
    .map(({ from, to }) => {
      const old = valueAt(before.file.data, placeIn(before, at(from)));
      if (!source.save && jsonText(old)?.includes("${")) refuse(NOT_WRITTEN_OUT);
      const nothing = { raw: undefined, typed: undefined };
      return [at(to), encode(valueAt(layer.data, to), nothing, shapeAt(shape, to), to)] as const;
    });

  // A list cannot be built key by key, so the old one moves whole.
  const lists = moving.flatMap(({ from, to }): Move[] => {
    const list = upToList(to, layer.data);
    if (list.length === to.length || valueAt(before.file.data, at(list))) return [];
    const place = placeIn(before, at(from));
    const old = upToList(place, before.file.data);
    const mustStay = old.length === place.length || isInLayer(old, renaming);
    return mustStay ? refuse("it moves into a list that the file lacks") : [[old, at(list)]];
  });

  const dropped = uses.filter(isDropped).map(({ from }) => placeIn(before, at(from)));
  let draft = withMoves({ ...before, file: removeKeys(before.file, dropped) }, lists);
  // One may move into a section that another has just brought.
  for (const turn of inTurns(moving, ({ to }) => to.length)) {
    const moves = turn.flatMap(({ from, to, isConverted }) => {
      const move: Move = [placeIn(draft, at(from)), at(to)];
      return isConverted ? [move] : keyByKey(move, draft.file.data);
    });
    draft = withMoves(draft, moves);
  }
  return { ...draft, file: withData(draft.file, conversions) };
}

/** Where the file has a section under both names, its keys move one by one. None takes another's place. */
function keyByKey([from, to]: Move, data: unknown): Move[] {
  const [section, present] = [valueAt(data, from), valueAt(data, to)];
  if (present === undefined) return [[from, to]];
  if (!isPlain(section) || !isPlain(present) || equal(from, to)) return [];
  return Object.keys(section).flatMap((key) =>
    keyByKey(
      [
        [...from, key],
        [...to, key],
      ],
      data,
    ),
  );
}

function withMoves({ file, steps }: Draft, moves: Move[]): Draft {
  const real = moves.filter(([from, to]) => !equal(from, to));
  const step = new Map(real.map((move) => [pathId(move[0]), move]));
  return { file: moveKeys(file, [...step.values()]), steps: [...steps, step] };
}

/** Where what the file first had at `keys` now stands. */
function placeIn({ steps }: Draft, keys: Keys): Keys {
  return steps.reduce((place, step) => {
    const move = place.map((_, at) => step.get(pathId(place.slice(0, at + 1)))).find(Boolean);
    return move ? [...move[1], ...place.slice(move[0].length)] : place;
  }, keys);
}

function isInLayer(keys: Keys, { layer, section }: Renaming): boolean {
  return valueAt(layer.data, keys.slice(section.length)) !== undefined;
}

/** The outermost sections that held nothing but what has left them. */
function hollowSections(draft: Draft, renaming: Renaming): Keys[] {
  const { data } = draft.file;
  const { uses, section } = renaming;
  const vacated = [
    ...draft.steps.flatMap((step) => [...step.values()].map(([from]) => from)),
    ...uses.map(({ from }) => placeIn(draft, [...section, ...from])),
  ];
  const above = vacated.flatMap(parentsOf);
  const hollow = [...new Map(above.map((keys) => [pathId(keys), keys])).values()].filter(
    (keys) =>
      !startsWith(section, keys) &&
      !isInLayer(keys, renaming) &&
      !Array.isArray(valueAt(data, keys.slice(0, -1))) &&
      isHollow(valueAt(data, keys)),
  );
  const ids = new Set(hollow.map(pathId));
  return hollow.filter((keys) => !parentsOf(keys).some((parent) => ids.has(pathId(parent))));
}

function isHollow(value: unknown): boolean {
  return isContainer(value) && Object.values(value).every(isHollow);
}
