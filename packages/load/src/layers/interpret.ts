import { ConfigLoadError, type Shape } from "@valiconf/core";
import {
  type Container,
  copySourceInput,
  createHolder,
  formatPath,
  holdsSecrets,
  isOpaque,
  isPlain,
  type Keys,
  type Layer,
  secretsAt,
  secretsOf,
  startsWith,
  type Task,
  valueAt,
  withIndexes,
} from "@valiconf/core/loader";
import { takesObject } from "../matching/match-name.ts";
import { revive } from "../matching/revive-types.ts";
import type { Content, Source } from "../source.ts";
import { deprecatedKeys } from "./deprecated-keys.ts";
import { nestDottedKeys } from "./dotted-keys.ts";
import { layTexts, type PartialLayer, startLayer } from "./lay-texts.ts";
import { moveOldKeys } from "./move-old-keys.ts";
import { oldUsesOf } from "./old-uses.ts";
import { currentPath } from "./renames.ts";
import { replacedLines } from "./replaced-lines.ts";
import { type Interpreter, type SourceLayer, secretPathOf, warn } from "./source-layer.ts";

export function* interpret(
  loader: Interpreter,
  source: Source,
  content: Content,
  lower: unknown,
): Task<Omit<SourceLayer, "entry" | "marker">> {
  const { shape, options } = loader;
  const given = copySourceInput(content.data, [], originsOf(source, content), options.maxDepth);
  const copied = { ...content, data: given };
  // A store is edited by its paths, so its keys must stay where they are.
  const nested = source.save ? copied : nestDottedKeys(copied, source, loader);
  const { texts = [] } = nested;
  const layer = startLayer(originsOf(source, nested));
  const { laid, misreadings } = layer;
  layer.data = given;
  checkTopLevel(layer, shape);
  if (texts.length) layer.data ??= createHolder();
  const replacing = yield* replacedLines(loader, source, content, lower);
  layer.isReplaced = replacing.isReplaced;
  const left = texts.length ? yield* layTexts(loader, source, texts, layer, lower) : [];

  refuseValueBesideKeys(layer, source);
  const secrets = laid.filter(({ entry }) => entry.secret).map(secretPathOf);
  for (const { keys, reason } of content.unread ?? []) {
    const path = currentPath(loader.renames, keys, true).map(String);
    const issue = {
      rule: "custom",
      expected: "a value that can be read",
      message: reason,
    } as const;
    misreadings.push({ ...issue, keys: path, actual: valueAt(given, keys), isUnread: true });
    secrets.push(path);
  }
  const isSecret = (keys: Keys): boolean =>
    secrets.length > 0 || holdsSecrets(secretsAt(secretsOf(loader.store, "input"), keys));
  const moved = yield* moveOldKeys(
    { data: layer.data as Container, root: shape, origin: layer.origin, isSecret },
    loader.renames,
  );
  const origin: Layer["origin"] = (keys) => layer.origin(moved?.sourcePath(keys) ?? keys);
  const oldUses = moved ? oldUsesOf(moved, laid, source, layer.origin, loader.renames) : [];
  oldUses.push(...replacing.oldUses);
  for (const { warning, origin, to, rival } of oldUses) {
    warn(loader, warning, origin, [formatPath(to)]);
    // What a store holds must always open.
    if (!rival || source.save) continue;
    const issue = { rule: "custom", expected: "one value", message: warning } as const;
    misreadings.push({ ...issue, keys: to, actual: valueAt(layer.data, to) });
  }

  const data = yield* revive(layer.data, shape, lower, misreadings);
  for (const keys of deprecatedKeys(data, shape, lower)) {
    const path = formatPath(withIndexes(keys, data));
    warn(loader, `${path} is deprecated`, origin(keys), [path]);
  }
  const placed = laid.filter(({ keys }) => valueAt(data, keys) !== undefined);
  const unmatched = left.filter((entry) => !entry.optional);
  const found = { misreadings, unmatched, slips: new Map(), texts: placed, moved, oldUses };
  return { source, data, origin, secrets, lower, ...found };
}

/** Once `cors` has become `cors.enabled`, the variable of another key in it would push the old value out. */
function refuseValueBesideKeys({ data, laid }: PartialLayer, source: Source): void {
  for (const { keys, givenAt = keys, entry } of laid) {
    const hasBecomeSection = keys.length > givenAt.length && startsWith(keys, givenAt);
    if (!hasBecomeSection || !isPlain(valueAt(data, givenAt))) continue;
    if (valueAt(data, keys) !== undefined) continue;
    const name = source.nameFor?.(keys) || formatPath(keys);
    const reason = `${formatPath(givenAt)} has become a section: write ${name} instead`;
    throw new ConfigLoadError(reason, { source: source.name, ...entry.origin });
  }
}

/** Where the values of a content stand, apart from its texts. */
export function originsOf(source: Source, content: Content): Layer["origin"] {
  return (keys) => ({ source: source.name, ...content.origin?.(keys) });
}

/** A higher layer would otherwise replace a list or a single value without a word. */
function checkTopLevel({ data, origin }: PartialLayer, shape: Shape): void {
  if (data === undefined || isPlain(data) || !(takesObject(shape) || isOpaque(shape))) return;
  const found = Array.isArray(data) ? "a list" : "a single value";
  throw new ConfigLoadError(
    `expected keys and values at the top level, found ${found}`,
    origin([]),
  );
}
