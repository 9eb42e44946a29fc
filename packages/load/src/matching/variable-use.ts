import type { Shape } from "@valiconf/core";
import { mustWait, runNow } from "@valiconf/core/loader";
import type { BuiltInContext } from "../sources/built-in-source.ts";
import { type Variables, variableTexts } from "../sources/variables.ts";
import { matchTexts } from "./match-texts.ts";

/** What a config's sources make of `name=text`: a key's value, the file that has one, or nothing. */
export function useOfVariable(
  name: string,
  text: string,
  context: BuiltInContext,
): "value" | "file" | undefined {
  const alone: Variables = {
    names: [name],
    read: (asked) => (asked === name ? { text } : undefined),
    placeOf: () => ({ name }),
    isEnvironment: true,
  };
  for (const options of context.variableOptions?.toReversed() ?? []) {
    const texts = variableTexts(alone, options, context);
    try {
      const matching = matchTexts(texts, context.shape as Shape, undefined, { name: "env" });
      const [found] = runNow(matching, mustWait).matched;
      if (found) return found.entry.text === text ? "value" : "file";
    } catch {
      // The name fits two keys, which its source reports, or only an awaited validator could tell.
    }
  }
  return undefined;
}
