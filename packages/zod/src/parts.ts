// Questions about a schema and all that is inside it.
import { defOf, entriesOf, type Internal, typeOf } from "./internals.ts";

export const isSchema = (part: Internal): boolean => !!(part?._zod || part?._def);

/** Reading `defaultValue` would call the author's function. */
export const fieldsOf = (def: Internal): string[] =>
  Object.keys(def).filter((field) => !/^(defaultValue|shape|checks)$/.test(field));

/** The schemas directly inside a schema. */
export function partsOf(schema: Internal): Internal[] {
  const def = defOf(schema);
  const entries = def.shape ? Object.values(entriesOf(schema)) : [];
  const fields = fieldsOf(def).flatMap((field) => def[field]);
  return [...fields, ...entries].filter(isSchema);
}

/** Asks `test` of a schema and of everything in it. A "yes" must always be the safe answer. */
function anywhere(test: (schema: Internal) => boolean): (schema: Internal) => boolean {
  const answers = new WeakMap<object, boolean>();
  const ask = (schema: Internal, depth: number): boolean => {
    let answer = answers.get(schema);
    if (answer === undefined) {
      // Getters can recurse without end.
      answer = depth > 64 || test(schema) || partsOf(schema).some((part) => ask(part, depth + 1));
      answers.set(schema, answer);
    }
    return answer;
  };
  return (schema) => ask(schema, 0);
}

const isAuthored = (check: Internal): boolean => /custom|propert/.test(check._zod?.def.check);

/** Whether something in a schema can return a promise. */
export const mayWait = /* @__PURE__ */ anywhere((schema) => {
  const def = defOf(schema);
  const runsCode = /^(custom|effects|lazy|promise)$/.test(typeOf(schema));
  return !!(runsCode || def.transform || def.checks?.some(isAuthored));
});

/** These give a primitive or an object of their own making, which is all that a refinement then sees. */
const MAKES_OWN_OUTPUT =
  /^(string|number|bigint|boolean|null|undefined|never|literal|enum|object|record|array|tuple|union|optional|nullable|default)$/;

/** Whether the author's code may be handed an object of the input. Zod 3 is not looked into. */
export const mayChangeInput = /* @__PURE__ */ anywhere(
  (schema) =>
    !schema._zod || !MAKES_OWN_OUTPUT.test(typeOf(schema)) || defOf(schema).mode === "loose",
);
