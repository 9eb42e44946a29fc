import { ConfigError, ConfigLoadError } from "@valiconf/core";
import {
  type Container,
  equal,
  isContainer,
  isPlain,
  type Keys,
  perObject,
  valueAt,
  withValue,
} from "@valiconf/core/loader";
import {
  documentOf,
  exactNumber,
  failAt,
  jsonText,
  MARKER,
  parseJson,
  putAt,
  type Snapshot,
  type SourceContext,
  type TextValue,
  tooLarge,
} from "@valiconf/load";
import type { PrefixState } from "./reads.ts";

const FORMAT = 1;

export type EtcdSnapshot = Snapshot<PrefixState>;

/** What a set of entries means, at whatever revision. */
export type Reading = Omit<EtcdSnapshot, "revision">;

/** Each key under the prefix, without the prefix, with its value. */
export type Entries = ReadonlyMap<string, Buffer>;

/** Each key with its new value, or `undefined` to delete it. */
export type Changes = Map<string, Buffer | undefined>;

/** A document has a `$` more before a setting of the marker's name, and a key has `%24` for its own. */
function keyOf([first = "", ...rest]: Keys): string {
  if (first === MARKER) return MARKER;
  const escaped = [String(first).replace(/^\$(?=\$+valiconf$)/, ""), ...rest].map((key) =>
    String(key).replace(/[%/]|^\$(?=valiconf$)/g, encodeURIComponent),
  );
  return escaped.join("/");
}

function pathOf(key: string): string[] {
  if (key === MARKER) return [MARKER];
  const [first = "", ...rest] = key
    .split("/")
    .map((part) => part.replace(/%(25|2F|24)/gi, decodeURIComponent));
  return [/^\$+valiconf$/.test(first) ? `$${first}` : first, ...rest];
}

interface Value {
  data: unknown;
  texts: TextValue[];
}

/** A watch changes few entries at a time, so the others are not parsed again. */
const valueIn = /* @__PURE__ */ perObject(parse);

function parse(bytes: Buffer): Value {
  const raw = bytes.toString();
  // The schema refuses bytes that are not text, and a write can then mend them.
  if (raw.includes("\uFFFD") && !Buffer.from(raw).equals(bytes)) return { data: bytes, texts: [] };
  try {
    const { data, texts } = parseJson(documentOf(raw, 1000, failAt({ source: "etcd" })));
    const exact = typeof data === "number" ? exactNumber(raw.trim()) : undefined;
    if (exact !== undefined)
      return { data: exact, texts: [{ path: [], text: raw.trim(), parsed: exact }] };
    if (data !== undefined) return { data, texts };
  } catch {
    // Operators leave out the quotes, so what is not JSON is text for the schema to convert.
  }
  const text = raw.replace(/\r?\n$/, "");
  return { data: text, texts: [{ path: [], text }] };
}

export function readingOf(entries: Entries, prefix: string, { maxBytes }: SourceContext): Reading {
  const data = {};
  const texts: TextValue[] = [];
  let size = 0;
  // Sorted, so that `db/port` lies over an object that someone put at `db`.
  for (const key of [...entries.keys()].sort()) {
    const bytes = entries.get(key) as Buffer;
    size += key.length + bytes.length;
    if (size > maxBytes) {
      const error = new ConfigLoadError(tooLarge(maxBytes), { source: "etcd", name: prefix });
      return { document: undefined, error };
    }
    const [path, value] = [pathOf(key), valueIn(bytes)];
    putAt(data, path, isContainer(value.data) ? structuredClone(value.data) : value.data);
    for (const text of value.texts) texts.push({ ...text, path: [...path, ...(text.path ?? [])] });
  }
  return {
    document: entries.size ? data : undefined,
    // A text that a deeper key has covered is no longer in the data.
    texts: texts.filter(({ path = [] }) => !isPlain(valueAt(data, path))),
    origin(keys) {
      let depth = keys.length;
      while (depth && !entries.has(keyOf(keys.slice(0, depth)))) depth--;
      return { name: prefix + keyOf(depth ? keys.slice(0, depth) : keys) };
    },
  };
}

/** `reading` after changes that only give new, short values to keys that hold single ones. */
export function amended(reading: Reading, entries: Entries, changes: Changes): Reading | undefined {
  let data = reading.document;
  for (const [key, bytes] of changes) {
    const old = entries.get(key);
    if (bytes && old?.equals(bytes)) continue;
    if (!bytes || !old || key === MARKER || bytes.length > 1000) return undefined;
    const [path, before, after] = [pathOf(key), valueIn(old), valueIn(bytes)];
    const isSingle = ({ data, texts }: Value): boolean => typeof data !== "object" && !texts.length;
    if (!isSingle(before) || !isSingle(after) || valueAt(data, path) !== before.data)
      return undefined;
    data = withValue(data, path, after.data);
  }
  return { ...reading, document: data };
}

/** The fewest changes that make `entries` hold `document`: one key for each value that is not an object. */
export function changesFor(entries: Entries, document: object): Changes {
  const { [MARKER]: marker = { format: FORMAT }, ...data } = document as Container;
  const changes: Changes = new Map();
  const kept = new Set<string>();
  for (const [key, bytes] of entries) {
    const path = pathOf(key);
    if (key !== MARKER && equal(valueIn(bytes).data, valueAt(data, path))) kept.add(keyOf(path));
    else changes.set(key, undefined);
  }
  const visit = (value: unknown, path: Keys): void => {
    const key = keyOf(path);
    if (path.length && kept.has(key)) return;
    if (isPlain(value) && (Object.keys(value).length || !path.length)) {
      for (const [name, item] of Object.entries(value)) visit(item, [...path, name]);
    } else if (Buffer.from(key).toString() !== key) {
      const reason = "etcd stores only objects whose keys are valid Unicode";
      throw new ConfigError("not_storable", `Nothing was saved: ${reason}`);
    } else changes.set(key, Buffer.from(jsonText(value)));
  };
  visit(data, []);
  // Put on every write: a guard on revisions sees puts, and would miss a rival that only deleted.
  return changes.set(MARKER, Buffer.from(jsonText(marker)));
}

export function changed(entries: Entries, changes: Changes): Entries {
  const result = new Map(entries);
  for (const [key, value] of changes) {
    if (value) result.set(key, value);
    else result.delete(key);
  }
  return result;
}

export function sameEntries(a: Entries, b: Entries): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.get(key)?.equals(value));
}
