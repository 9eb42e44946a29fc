// The settings under their headings, with the words that name and find them.
import { formatPath, overlaps, parsePath } from "@valiconf/core/loader";
import type { Setting } from "@valiconf/settings";
import type { State } from "../../protocol.ts";

export interface Heading {
  /** Empty for the settings that are in no section. */
  path: string;
  title: string;
  description?: string;
  /** The titles from the top down to here. */
  trail: string[];
  lines: Line[];
  below: Heading[];
}

export interface Line {
  setting: Setting;
  title: string;
  /** With the titles of its sections. */
  fullTitle: string;
  /** What a search looks through, in lower case. */
  words: string;
}

export interface Outline {
  headings: Heading[];
  /** By path. */
  lines: Map<string, Line>;
}

const INITIALS =
  /\b(api|cdn|cors|db|dns|https?|id|ip|json|jwt|ldap|smtp|sql|ssl|sso|tls|ttl|ur[il])\b/g;

/** `maxUploadSize` and `max_upload_size` become "Max upload size". */
export function titleOf(key: string | number): string {
  const spaced = String(key).replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4");
  const words = spaced.replace(/[_-]+/g, " ").trim().toLowerCase();
  const title = words.replace(INITIALS, (word) => word.toUpperCase());
  return title.charAt(0).toUpperCase() + title.slice(1) || JSON.stringify(key);
}

export function outlineOf({ settings, sections }: State): Outline {
  const general: Heading = { path: "", title: "General", trail: [], lines: [], below: [] };
  const byPath = new Map([["", general]]);
  /** The nearest heading at or above `keys`. */
  const headingOf = (keys: string[]): Heading =>
    byPath.get(formatPath(keys)) ?? headingOf(keys.slice(0, -1));

  for (const { path, keys, description, title = titleOf(keys.at(-1) ?? "") } of sections) {
    const parent = headingOf(keys);
    const heading = {
      path,
      title,
      description,
      trail: [...parent.trail, title],
      lines: [],
      below: [],
    };
    parent.below.push(heading);
    byPath.set(path, heading);
  }

  const lines = new Map<string, Line>();
  for (const setting of settings) {
    const { path, keys, schema } = setting;
    const heading = headingOf(keys.map(String));
    // Only a part of a list or a record has more than one key below its heading.
    const own = keys.slice(parsePath(heading.path).length);
    const titles = own.map((key, at) => (at === own.length - 1 && schema.title) || titleOf(key));
    const fullTitle = [...heading.trail, ...titles].join(" › ");
    const title = titles.join(" › ") || `Enable ${heading.title}`;
    const words = [fullTitle, title, path, schema.description].join(" ").toLowerCase();
    const line = { setting, title, fullTitle, words };
    heading.lines.push(line);
    lines.set(path, line);
  }
  const first = general.lines.length ? [{ ...general, below: [] }] : [];
  return { headings: [...first, ...general.below], lines };
}

export function linesUnder(heading: Heading): Line[] {
  return [...heading.lines, ...heading.below.flatMap(linesUnder)];
}

/** Whether one path is the other, or lies inside it. */
export function overlap(one: string, other: string): boolean {
  return overlaps(parsePath(one), parsePath(other));
}
