// Questions about a schema and all that is inside it.
import { defOf, entriesOf, type Internal, typeOf } from "./internals.ts";

export const isSchema = (part: Internal): boolean => !!(part?._zod || part?._def);

/** Reading `defaultValue` would call the author's function. */
export const fieldsOf = (def: Internal): string[] =>
  Object.keys(def).filter((field) => !/^(defaultValue|shape|checks)$/.test(field));

const isAuthored = (check: Internal): boolean => /custom|propert/.test(check._zod?.def.check);

function holdsAuthorsCode(schema: Internal, depth: number): boolean {
  const def = defOf(schema);
  const isCode = /^(custom|effects|lazy|promise)$/.test(typeOf(schema));
  if (isCode || def.transform || def.checks?.some(isAuthored)) return true;
  const entries = def.shape ? Object.values(entriesOf(schema)) : [];
  const fields = fieldsOf(def).flatMap((field) => def[field]);
  return [...fields, ...entries].some((part) => isSchema(part) && mayWait(part, depth + 1));
}

const answers = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether something in a schema can return a promise. "Yes" is always the safe answer. */
export function mayWait(schema: Internal, depth = 0): boolean {
  // Getters can recurse without end.
  if (!answers.has(schema)) answers.set(schema, depth > 64 || holdsAuthorsCode(schema, depth));
  return answers.get(schema) as boolean;
}
