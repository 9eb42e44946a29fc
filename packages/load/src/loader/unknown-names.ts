// The keys, variables and flags that the schema lacks, and which of them are slips that lose a value.
import {
  formatPath,
  isPlain,
  type Keys,
  layerAt,
  merge,
  nearest,
  pathId,
  type RawIssue,
  type Scope,
  type Stack,
  unknownKeyIssue,
  type Validation,
  valueAt,
  withPrefix,
} from "@valiconf/core/loader";
import type { Renames } from "../layers/renames.ts";
import type { Slip, SourceLayer } from "../layers/source-layer.ts";
import { listForKeys } from "../matching/revive-types.ts";
import { knownPaths } from "../sources/key-names.ts";
import { sourceLayers } from "./compose.ts";
import { createSlipFinder, newPathsOf } from "./slips.ts";

/** Past this many unknown names, the rest are only counted. */
export const MOST_WARNINGS = 100;

/** An issue for each of `keys`, and each unmatched name. Notes the slips among them in their layers. */
export function unknownNames(
  renames: Renames,
  stack: Stack,
  scope: Scope,
  { input, output }: Validation,
  keys: Keys[],
): RawIssue[] {
  const finder = createSlipFinder(scope.shape, input, output);
  const ofKeys = keys.map((path): RawIssue => {
    const parent = path.slice(0, -1);
    const holder = valueAt(input, parent);
    if (Array.isArray(holder)) return withPrefix(listForKeys(parent, holder), scope.keys);
    const issue = withPrefix(unknownKeyIssue(path, valueAt(input, path), output), scope.keys);
    const slips = finder.forKey(path).map((meant) => ({
      issue: { ...issue, message: `unknown key, ${adviceFor(path, meant)}` },
      meant: [...scope.keys, ...meant],
    }));
    if (slips.length) typedLayerAt(stack, issue.keys)?.slips.set(pathId(issue.keys), slips);
    return issue;
  });
  return [...ofKeys, ...sourceLayers(stack).flatMap((layer) => unmatchedIn(layer, stack, renames))];
}

function adviceFor(typed: Keys, meant: Keys): string {
  const key = JSON.stringify(meant.at(-1));
  if (meant.length === typed.length) return `did you mean ${key}?`;
  const section = formatPath(meant.slice(0, -1));
  return `write ${key} ${section ? `under ${section}` : "at the top level"}`;
}

function unmatchedIn(layer: SourceLayer, { shape }: Stack, renames: Renames): RawIssue[] {
  const { source, unmatched } = layer;
  if (!unmatched.length) return [];
  const known = merge(layer.lower, layer.data, shape);
  const names = knownPaths(shape, known).flatMap((keys) => source.nameFor?.(keys) ?? []);
  const finder = createSlipFinder(shape, known, known);
  return unmatched.map(({ origin, name = [], otherwise }, index) => {
    const typed = origin?.name ?? name.join(".");
    const issueWith = (guess: string | undefined): RawIssue => ({
      ...unknownKeyIssue([typed], undefined),
      message: `matches nothing in the schema${guess ? `, did you mean ${guess}?` : ""}`,
      origin: { source: source.name, ...origin, name: typed },
    });
    const paths = [name, otherwise?.name ?? []].flatMap(finder.forName);
    const slips = [...newPathsOf(name, renames), ...paths].map((meant) => ({
      issue: issueWith(source.nameFor?.(meant) || formatPath(meant)),
      meant,
    }));
    if (slips.length && !source.save) layer.slips.set(pathId([typed]), slips);
    return issueWith(index < MOST_WARNINGS ? nearest(typed, names) : undefined);
  });
}

/** The layer that gives the value at `keys`, if a person may have typed it. A program writes a store. */
export function typedLayerAt(stack: Stack, keys: Keys): SourceLayer | undefined {
  const layer = layerAt(stack, keys) as Partial<SourceLayer> | undefined;
  return layer?.source && !layer.source.save ? (layer as SourceLayer) : undefined;
}

/** The slips whose value would be in the config, had they been spelt right. */
export function slipsInUse(stack: Stack): RawIssue[] {
  const order = [...stack.below, stack.written, ...stack.above];
  const heightAt = (keys: Keys): number => order.indexOf(layerAt(stack, keys) as SourceLayer);
  /** Sections are merged, so a higher layer hides one only by setting all that is in it. */
  const shows = (value: unknown, keys: Keys, height: number): boolean =>
    isPlain(value)
      ? Object.keys(value).some((key) => shows(value[key], [...keys, key], height))
      : heightAt(keys) < height;
  return sourceLayers(stack).flatMap((layer) => {
    const height = order.indexOf(layer);
    const isInUse = ({ issue, meant }: Slip): boolean =>
      (!!issue.origin || heightAt(issue.keys) === height) &&
      valueAt(layer.data, meant) === undefined &&
      shows(issue.actual, meant, height);
    return [...layer.slips.values()].flatMap((slips) => slips.find(isInUse)?.issue ?? []);
  });
}
