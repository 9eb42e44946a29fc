import type { Container } from "@valiconf/core/loader";
import type { Document } from "@valiconf/load";
import { lineEnd, type Spot } from "../formats/outline.ts";
import { editToml } from "./edit-toml.ts";
import { ValueEditor } from "./edit-value.ts";
import { outlineOf } from "./outline-of.ts";
import { blockMember, flow, type StoreFormat } from "./render.ts";
import { type EditOptions, Splicer } from "./splice.ts";

/**
 * Changes the text of just those values that differ between `before` and `after`. Printing a parsed
 * tree again would also respell and refold what was not touched.
 */
export function editText(
  document: Document,
  format: StoreFormat,
  before: unknown,
  after: Container,
  options?: EditOptions,
): string {
  const splicer = new Splicer(document, format, options);
  const text =
    format === "toml"
      ? editToml(document, splicer, before as Container, after)
      : editRoot(document, splicer, before, after);
  // Readers take a file with no bytes for one that an editor has truncated, and wait for the rest.
  return text || splicer.layout.eol;
}

function editRoot(document: Document, splicer: Splicer, before: unknown, after: Container): string {
  const root = outlineOf(document, splicer.layout.format);
  if (root && (root.style || !root.yaml)) new ValueEditor(splicer).edit(root, before, after);
  else fillEmpty(splicer, root, after);
  return splicer.result();
}

/** `empty` is the `null` of a YAML document, which may be spelled out and may have `...` after it. */
function fillEmpty(splicer: Splicer, empty: Spot | undefined, values: Container): void {
  const { text, layout } = splicer;
  const body =
    layout.format === "yaml"
      ? Object.entries(values)
          .map(([key, value]) => blockMember(key, value, "", layout))
          .join(layout.eol)
      : flow(values, "", layout);
  if (!body) return;
  if (!text.trim()) {
    splicer.replace(0, text.length, body + layout.eol);
    return;
  }
  if (empty && empty.end > empty.start) {
    const isAlone = splicer.lineStart(empty.start) === empty.start;
    splicer.replace(empty.start, empty.end, isAlone ? body : "");
    if (!isAlone) splicer.insert(lineEnd(text, empty.end), layout.eol + body);
    return;
  }
  const documentEnd = empty && /^\.\.\.(?!\S)/m.exec(text)?.index;
  const at = documentEnd ?? text.length;
  const gap = /[^\r\n]/.test(text.charAt(at - 1)) ? layout.eol : "";
  splicer.insert(at, gap + body + layout.eol);
}
