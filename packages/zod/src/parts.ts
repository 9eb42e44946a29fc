// Questions about a schema and all that is inside it.
import { defOf, entriesOf, type Internal, typeOf } from "./internals.ts";

export const isSchema = (part: Internal): boolean => !!(part?._zod || part?._def);

/** Reading `defaultValue` would call the author's function. */
export const fieldsOf = (def: Internal): string[] =>
  Object.keys(def).filter((field) => !/^(defaultValue|shape|checks)$/.test(field));

/** The schemas directly inside a schema. */
function partsOf(schema: Internal): Internal[] {
  const def = defOf(schema);
  const entries = def.shape ? Object.values(entriesOf(schema)) : [];
  const fields = fieldsOf(def).flatMap((field) => def[field]);
  return [...fields, ...entries].filter(isSchema);
}

const isAuthored = (check: Internal): boolean => /custom|propert/.test(check._zod?.def.check);

function runsAuthorsCode(schema: Internal): boolean {
  const def = defOf(schema);
  const isCode = /^(custom|effects|lazy|promise)$/.test(typeOf(schema));
  return !!(isCode || def.transform || def.checks?.some(isAuthored));
}

const answers = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether something in a schema can return a promise. "Yes" is always the safe answer. */
export function mayWait(schema: Internal, depth = 0): boolean {
  let answer = answers.get(schema);
  if (answer === undefined) {
    // Getters can recurse without end.
    answer =
      depth > 64 ||
      runsAuthorsCode(schema) ||
      partsOf(schema).some((part) => mayWait(part, depth + 1));
    answers.set(schema, answer);
  }
  return answer;
}
