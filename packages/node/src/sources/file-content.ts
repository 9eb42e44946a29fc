import { ConfigLoadError, type Origin } from "@valiconf/core";
import { isContainer, isPlain, type Keys, pick } from "@valiconf/core/loader";
import {
  type BuiltInText,
  type Content,
  type Document,
  locator,
  type Parsed,
  type TextValue,
  throwAll,
} from "@valiconf/load";
import { type Expansion, expand } from "./expand.ts";

export type FileContent = Required<Pick<Content, "data" | "texts" | "origin">>;

/** A parsed file as a layer, or one `section` of it. */
export function contentOf(
  document: Document,
  parsed: Parsed,
  origin: Origin,
  section?: string,
): FileContent {
  const locate = locator(document, parsed);
  if (section === undefined) {
    return { ...parsed, origin: (keys) => ({ ...origin, ...(keys.length && locate(keys)) }) };
  }
  return {
    data: pick(parsed.data, section),
    texts: parsed.texts.flatMap(({ path: [first, ...path] = [], ...text }) =>
      first === section && path.length ? [{ ...text, path }] : [],
    ),
    origin: (keys) => ({ ...origin, ...(keys.length && locate([section, ...keys])) }),
  };
}

/** Leaves out top-level keys that speak to tools and are not config. */
export function without(content: FileContent, keys: readonly string[]): FileContent {
  const { data: whole } = content;
  // Copying a large object costs as much as parsing it.
  if (!isPlain(whole) || !keys.some((key) => Object.hasOwn(whole, key))) return content;
  const data = { ...whole };
  for (const key of keys) delete data[key];
  const texts = content.texts.filter(({ path = [] }) => !keys.includes(path[0] as string));
  return { ...content, data, texts };
}

/** Expands after parsing, so that a variable's value stays text and cannot add keys. */
export function withVariables(
  content: FileContent,
  given: Omit<Expansion, "onFault">,
): FileContent {
  const texts: TextValue[] = [...content.texts];
  const failures: unknown[] = [];
  const visit = (value: unknown, path: Keys): void => {
    if (isContainer(value)) {
      for (const [key, item] of Object.entries(value)) visit(item, [...path, key]);
    } else if (typeof value === "string" && value.includes("${")) {
      const onFault = (reason: string): void => {
        failures.push(new ConfigLoadError(reason, content.origin(path) as Origin));
      };
      texts.push({ path, ...expand(value, { ...given, onFault }) });
    }
  };
  visit(content.data, []);
  throwAll(failures);
  // The last text for a path wins, and expansion settles no doubt of how a value was written.
  const doubtful = content.texts.filter(({ fail }: BuiltInText) => fail);
  return { ...content, texts: [...texts, ...doubtful] };
}
