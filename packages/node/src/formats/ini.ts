import { type Keys, parsePath, valueAt } from "@valiconf/core/loader";
import {
  type Document,
  failTooDeep,
  failTwice,
  type Parsed,
  putAt,
  type TextValue,
} from "@valiconf/load";
import { ini } from "@valiconf/node/libraries";

/** `key=value` lines under optional `[sections]`, as many rc files are. Every value is text. */
export function parseIni(document: Document): Parsed {
  const { unsafe: unquote } = ini();
  const data = {};
  const texts: TextValue[] = [];
  const starts = new Map<string, [Keys, number]>();
  let section: string[] = [];
  const pathOf = (name: string, offset: number): string[] =>
    name.split(/[.[]/, document.maxDepth + 1).length > document.maxDepth
      ? failTooDeep(document, offset)
      : parsePath(name);
  for (const { 0: line, index } of document.text.matchAll(/\S.*/g)) {
    if (/^[;#]/.test(line)) continue;
    const header = /^\[(.*)\]\s*$/.exec(line)?.[1];
    const equals = line.indexOf("=");
    if (header !== undefined) section = pathOf(header.trim(), index);
    else if (equals < 1)
      document.fail("expected key=value or a [section]", document.position(index));
    else {
      const key = line.slice(0, equals).trim();
      const path = [...section, ...pathOf(key, index)];
      if (key.endsWith("[]")) {
        const list = valueAt(data, path);
        if (!Array.isArray(list)) putAt(data, path, []);
        path.push(String(Array.isArray(list) ? list.length : 0));
      }
      const first = starts.get(path.join("\0"));
      if (first) failTwice(document, path, first[1], index);
      starts.set(path.join("\0"), [path, index + equals + 1]);
      const text = String(unquote(line.slice(equals + 1)));
      putAt(data, path, text);
      texts.push({ path, text });
    }
  }
  const offsets: Parsed["offsets"] = (found) => {
    for (const [keys, offset] of starts.values()) found(keys, offset);
  };
  return { data, texts, offsets };
}
