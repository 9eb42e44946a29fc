import { perObject } from "@valiconf/core/adapter";
import { defOf, entriesOf, type Internal } from "./internals.ts";
import { fieldsOf, isSchema, mayWait } from "./parts.ts";

// Zod drops promises: in a synchronous parse, behind a sibling that throws, and while it awaits
// another. A dropped one that rejects ends the process. So a schema that holds its author's code is
// run as a twin in which every promise is seen. The author's schema is never changed.

/** Whether the run in progress has met a promise. */
export const run: { waiting?: true } = {};

/** The twin of a schema, or the schema itself where nothing in it can return a promise. */
export const guarded = (schema: Internal): Internal => (mayWait(schema) ? twinOf(schema) : schema);

/** With `defer`, a throw that would strand earlier promises joins them as a rejection. */
const watched =
  (step: Internal, defer?: boolean) =>
  (first: unknown, second: unknown): unknown => {
    let result: unknown;
    try {
      result = step(first, second);
    } catch (error) {
      if (!(defer && run.waiting)) throw error;
      result = Promise.reject(error);
    }
    if (result instanceof Promise) {
      run.waiting = true;
      result.catch(() => {});
    }
    return result;
  };

function guardedPart(part: Internal): Internal {
  if (Array.isArray(part)) return part.map(guardedPart);
  if (part instanceof Map) return new Map([...part].map(guardedPart));
  return isSchema(part) ? guarded(part) : part;
}

const twinOf = /* @__PURE__ */ perObject((schema: Internal): Internal => {
  const def = defOf(schema);
  const v4 = schema._zod;
  const fields = Object.getOwnPropertyDescriptors(def);
  const put = (field: string, value: unknown): void => {
    fields[field] = { value, enumerable: true, configurable: true, writable: true };
  };

  delete fields._cachedInner;
  for (const field of fieldsOf(fields)) put(field, guardedPart(def[field]));
  if (def.getter) put("getter", () => guarded(def.getter()));
  if (def.transform) put("transform", watched(def.transform));
  if (def.effect) {
    const step = def.effect.refinement ? "refinement" : "transform";
    put("effect", { ...def.effect, [step]: watched(def.effect[step]) });
  }
  if (v4 && def.checks) {
    const watchedCheck = ({ _zod }: Internal): Internal => ({
      _zod: Object.create(_zod, { check: { value: watched(_zod.check, true) } }),
    });
    put("checks", def.checks.map(watchedCheck));
  }
  if (def.shape) {
    const entries = entriesOf(schema);
    const shape = {};
    // Getters, because an entry may lead back to this object.
    for (const key of Reflect.ownKeys(entries)) {
      Object.defineProperty(shape, key, { enumerable: true, get: () => guarded(entries[key]) });
    }
    put("shape", v4 ? shape : () => shape);
  }

  const twin = new (v4?.constr ?? schema.constructor)(Object.defineProperties({}, fields));
  if (v4) {
    // `z.instanceof` replaces its check after construction.
    twin._zod.check = v4.check;
    // `import "zod/compile"` wraps every new schema in a compiled one, which cannot wait.
    twin._zod.run = watched(twin._zod.run.__originalRun ?? twin._zod.run, true);
  } else {
    twin._parse = watched(twin._parse.bind(twin));
  }
  return twin;
});
