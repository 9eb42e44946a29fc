import type { SourceContext } from "../source.ts";
import { type Variables, variableTexts } from "./variables.ts";

/** What a config's sources make of `name=text`: a key's value, the file that has one, or nothing. */
export function useOfVariable(
  name: string,
  text: string,
  context: SourceContext,
): "value" | "file" | undefined {
  const alone: Variables = {
    names: [name],
    read: (asked) => (asked === name ? { text } : undefined),
    placeOf: () => ({ name }),
    isEnvironment: true,
  };
  for (const { variableOptions } of context.sources.toReversed()) {
    const texts = variableOptions ? variableTexts(alone, variableOptions, context) : [];
    const found = texts.map(context.match).find(Boolean);
    if (found) return found.text === text ? "value" : "file";
  }
  return undefined;
}
