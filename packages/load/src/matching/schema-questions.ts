import type { Shape } from "@valiconf/core";
import { declaredKeys, mustWait, runNow } from "@valiconf/core/loader";
import type { SourceContext } from "../source.ts";
import { matchTexts } from "./match-texts.ts";

/** What a source may ask about the schema, which it never sees. */
export function schemaQuestions(shape: Shape): Pick<SourceContext, "declares" | "match"> {
  return {
    declares: (key) => declaredKeys(shape).includes(key),
    match(text) {
      try {
        const matching = matchTexts([text], shape, undefined, { name: "" });
        return runNow(matching, mustWait).matched[0]?.entry;
      } catch {
        // The name fits two keys, which the load reports, or only an awaited validator could tell.
        return undefined;
      }
    },
  };
}
