// What a person should be told of one position in a schema.
import type { Shape } from "@valiconf/core";
import {
  defaultInput,
  equal,
  isContainer,
  mask,
  NO_INPUT,
  runValidator,
  type Secrets,
} from "@valiconf/core/loader";
import { type Labelled, labelOf } from "./labels.ts";

/** Stands for any key of a record, and is a key that no object declares. */
export const ANY_KEY = "\0";

/** A default that is the same on every run, as a generated file must be. */
export function stableDefault(shape: Shape): unknown {
  const value = defaultInput(shape);
  if (holds(value, NO_INPUT)) return undefined;
  const isNow = (time: number): boolean => Math.abs(time - Date.now()) < 60_000;
  const moves =
    typeof value === "string"
      ? isNow(Date.parse(value))
      : !isContainer(value) && isNow(Number(value));
  return !moves && equal(value, defaultInput(shape)) ? value : undefined;
}

function holds(value: unknown, part: unknown): boolean {
  if (!isContainer(value)) return value === part;
  return Object.values(value).some((item) => holds(item, part));
}

export function unlessSecret(secrets: Secrets, value: unknown): unknown {
  return equal(mask(secrets, value), value) ? value : undefined;
}

/** What a reader should be told of a wrapper: the schema inside, with what the wrapper adds. */
export function documented(shape: Shape): Labelled {
  const title = labelOf(shape, "title");
  const description = labelOf(shape, "description");
  if (!shape.inner)
    return { ...shape, title, description, options: shape.options?.map(documented) };
  const inner = documented(shape.inner);
  const { default: fallback, defaultIsOutput, validate } = shape.default ? shape : inner;
  // The step may itself supply a value.
  const verdict = shape.validate && runValidator(shape, undefined);
  const takesNothing = !!verdict && !(verdict instanceof Promise) && !verdict.issues;
  return {
    ...inner,
    default: fallback,
    defaultIsOutput,
    validate,
    optional: shape.optional || inner.optional || takesNothing,
    nullable: shape.nullable || inner.nullable,
    title: title ?? inner.title,
    description: description ?? inner.description,
  };
}
