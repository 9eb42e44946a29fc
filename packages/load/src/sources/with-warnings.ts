import type { Source } from "../source.ts";

/** A source is made before its config, so what is wrong with its options is told when it loads. */
export function withWarnings<S extends Source>(warnings: readonly string[], source: S): S {
  if (!warnings.length) return source;
  const load: Source["load"] = (context, isForWrite) => {
    for (const warning of warnings) context.warn(warning);
    return source.load(context, isForWrite);
  };
  return { ...source, load };
}
