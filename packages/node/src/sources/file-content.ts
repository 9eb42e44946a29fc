import { ConfigLoadError, type Origin } from "@valiconf/core";
import { isContainer, isPlain, type Keys, pick } from "@valiconf/core/loader";
import {
  type Content,
  type Document,
  doubtOfCiphertext,
  locator,
  type Parsed,
  refusal,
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

/** Refuses the values that are still encrypted, if they would be used. */
export function withCiphertextRefused(content: FileContent): FileContent {
  const texts: TextValue[] = [...content.texts];
  eachString(content.data, (text, path) => {
    const doubt = doubtOfCiphertext(text);
    if (doubt) texts.push({ path, text, fail: refusal(doubt, content.origin(path) as Origin) });
  });
  return { ...content, texts };
}

function eachString(
  value: unknown,
  visit: (text: string, path: Keys) => void,
  path: Keys = [],
): void {
  if (typeof value === "string") visit(value, path);
  if (!isContainer(value)) return;
  for (const [key, item] of Object.entries(value)) eachString(item, visit, [...path, key]);
}

/** Expands after parsing, so that a variable's value stays text and cannot add keys. */
export function withVariables(
  content: FileContent,
  given: Omit<Expansion, "onFault">,
): FileContent {
  const texts: TextValue[] = [...content.texts];
  const failures: unknown[] = [];
  eachString(content.data, (value, path) => {
    if (!value.includes("${")) return;
    const onFault = (reason: string): void => {
      failures.push(new ConfigLoadError(reason, content.origin(path) as Origin));
    };
    const { doubt, ...text } = expand(value, { ...given, onFault });
    const fail = doubt ? refusal(doubt, content.origin(path) as Origin) : undefined;
    texts.push({ path, ...text, fail });
  });
  throwAll(failures);
  // The last text for a path wins, and expansion settles no doubt of how a value was written.
  const doubtful = content.texts.filter(({ fail }) => fail);
  return { ...content, texts: [...texts, ...doubtful] };
}
