import type { SourceContext } from "./source.ts";

/** State that a source keeps for each config that uses it, made on first use. */
export function perContext<State>(
  create: (context: SourceContext) => State,
): (context: SourceContext) => State {
  const states = new WeakMap<SourceContext, State>();
  return (context) => {
    if (!states.has(context)) states.set(context, create(context));
    return states.get(context) as State;
  };
}
