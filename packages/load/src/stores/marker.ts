// A store's document holds the written values, and among them the `$valiconf` marker.
import { type Container, isPlain, pick } from "@valiconf/core/loader";
import { isPath } from "../layers/marks.ts";
import type { Stored } from "../source.ts";

const FORMAT = 1;
export const MARKER = "$valiconf";

export interface Marker extends Omit<Stored, "data"> {
  /** The last migration that has run on the document. */
  version: number;
}

export function markerIn(document: unknown, fail: (reason: string) => never): Marker {
  const marker = pick(document, MARKER);
  if (marker === undefined) return { version: 0, removed: [] };
  const { format, version = 0, removed = [], modes } = Object(marker);
  if (Number(format) > FORMAT) {
    fail(`it is in stored format ${format}, which needs a newer release of this program`);
  }
  if (format !== FORMAT || !Array.isArray(removed) || !removed.every(isPath)) {
    fail(`${MARKER} should be { "format": ${FORMAT}, "removed": lists of keys }`);
  }
  if (!Number.isInteger(version)) fail(`${MARKER}.version should be a whole number`);
  return Array.isArray(modes) ? { version, removed, modes } : { version, removed };
}

/** A setting that is itself named like the marker is stored with one `$` more. */
const LIKE_MARKER = /^\$+valiconf$/;

export function valuesIn(document: unknown): unknown {
  if (!isPlain(document) || !Object.keys(document).some((key) => LIKE_MARKER.test(key))) {
    return document;
  }
  const { [MARKER]: _, ...values } = document;
  return respelt(values, (key) => key.slice(1));
}

/** A store that needs no marker gets none, and stays plain for any tool to read. */
export function documentWith(values: Container, { version, removed, modes }: Marker): Container {
  const document = respelt(values, (key) => `$${key}`);
  const fields = {
    ...(version && { version }),
    ...(removed.length && { removed }),
    ...(modes?.length && { modes }),
  };
  if (Object.keys(fields).length) document[MARKER] = { format: FORMAT, ...fields };
  return document;
}

function respelt(values: Container, respell: (key: string) => string): Container {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      LIKE_MARKER.test(key) ? respell(key) : key,
      value,
    ]),
  );
}
