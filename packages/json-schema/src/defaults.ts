// Ajv's `useDefaults` writes a default before it knows whether it fits or its branch matches.
import { copy, isContainer, isPlain, perObject, pick } from "@valiconf/core/adapter";
import type { ErrorObject } from "ajv";
import type { Compiled } from "./compile.ts";
import {
  dependentsOf,
  type Keywords,
  reachable,
  type Subschema,
  schemasOfItem,
  schemasOfKey,
  tupleOf,
  withKeywords,
  writtenInside,
} from "./subschemas.ts";

export interface Defaults {
  /** The default that a schema states, if it fits. */
  defaultOf(schema: Keywords): Default | undefined;
  /** Writes defaults into `value`, and returns what is then wrong with it. */
  fillAndCheck(value: unknown): ErrorObject[];
}

interface Default {
  stated: unknown;
  /** With the defaults of its own keys. */
  filled: unknown;
}

/** One default that was written, so that it can be taken back. */
interface Insertion {
  parent: Record<string, unknown>;
  key: string;
  value: unknown;
}

export function createDefaults({ root, fits, errorsOf, partsOf, targetOf }: Compiled): Defaults {
  const inProgress = new Set<Keywords>();
  const endless = new Set<Keywords>();
  const known = new Map<Keywords, Default | undefined>();

  // Asking whether a branch matches compiles it, which a branch with no defaults is spared.
  const leadsToDefault = perObject((schema: Keywords) => {
    const next = (at: Keywords): Keywords[] => withKeywords([...writtenInside(at), targetOf(at)]);
    return reachable([schema], next).some((at) => at.default !== undefined);
  });
  const hasDefaults = (schema: unknown): boolean => isPlain(schema) && leadsToDefault(schema);

  function defaultOf(schema: Keywords): Default | undefined {
    if (known.has(schema)) return known.get(schema);
    if (inProgress.has(schema)) {
      // A default that holds itself again would never end.
      endless.add(schema);
      return undefined;
    }
    inProgress.add(schema);
    const found = findDefault(schema);
    inProgress.delete(schema);
    known.set(schema, endless.has(schema) ? undefined : found);
    return known.get(schema);
  }

  function findDefault(schema: Keywords): Default | undefined {
    for (const { default: stated } of partsOf([schema])) {
      if (stated === undefined) continue;
      const filled = copy(stated);
      fill([schema], filled, []);
      if (fits(schema, filled)) return { stated, filled };
      if (fits(schema, stated)) return { stated, filled: stated };
    }
    return undefined;
  }

  function fill(schemas: readonly unknown[], value: unknown, log: Insertion[]): void {
    if (!isContainer(value)) return;
    const parts = partsOf(schemas);
    for (const part of parts) fillAbsentKeys(part, value, log);
    for (const [key, item] of Object.entries(value)) {
      if (isContainer(item)) fill(schemasUnder(parts, value, key), item, log);
    }
    // Conditions come last, so that they see the defaults that always apply.
    for (const part of parts) fillBranches(part, value, log);
  }

  function fillAbsentKeys(schema: Keywords, parent: Insertion["parent"], log: Insertion[]): void {
    const declared = Array.isArray(parent) ? tupleOf(schema) : schema.properties;
    for (const [key, inner] of Object.entries(declared ?? {})) {
      if (key === "__proto__" || pick(parent, key) !== undefined || !isPlain(inner)) continue;
      const found = defaultOf(inner);
      if (!found) continue;
      const insertion = { parent, key, value: copy(found.filled) };
      if (insert(insertion)) log.push(insertion);
    }
  }

  function fillBranches(schema: Keywords, value: unknown, log: Insertion[]): void {
    if (schema.if !== undefined && [schema.then, schema.else].some(hasDefaults)) {
      fill([fits(schema.if, value) ? schema.then : schema.else], value, log);
    }
    for (const [key, dependent] of dependentsOf(schema)) {
      if (pick(value, key) !== undefined) fill([dependent], value, log);
    }
    for (const branches of [schema.anyOf, schema.oneOf]) {
      if (branches?.some(hasDefaults)) fillMatchingBranch(branches, value, log);
    }
  }

  function fillMatchingBranch(branches: Subschema[], value: unknown, log: Insertion[]): void {
    const matching = branches.find((branch) => fits(branch, value));
    // A branch may match only once it has the default of a required key.
    for (const branch of matching ? [matching] : branches) {
      const trial: Insertion[] = [];
      fill([branch], value, trial);
      if (matching || fits(branch, value)) {
        for (const insertion of trial) log.push(insertion);
        return;
      }
      takeBack(trial);
    }
  }

  function fillAndCheck(value: unknown): ErrorObject[] {
    const log: Insertion[] = [];
    if (hasDefaults(root)) fill([root], value, log);
    const errors = errorsOf(value);
    if (!errors.length || !log.length) return errors;

    // A default that fits its own schema may still break a rule further up, such as `not`.
    takeBack(log);
    let remaining = errorsOf(value);
    if (!hasNewError(errors, remaining)) {
      for (const insertion of log) insert(insertion);
      return errors;
    }
    for (const insertion of log) {
      if (!insert(insertion)) continue;
      const after = errorsOf(value);
      if (hasNewError(after, remaining)) takeBack([insertion]);
      else remaining = after;
    }
    return remaining;
  }

  return { defaultOf, fillAndCheck };
}

function schemasUnder(parts: Keywords[], parent: unknown, key: string): unknown[] {
  if (Array.isArray(parent)) return parts.flatMap((part) => schemasOfItem(part, Number(key)));
  return parts.flatMap((part) => schemasOfKey(part, key));
}

/** Refuses to leave a gap in an array. */
function insert({ parent, key, value }: Insertion): boolean {
  if (Array.isArray(parent) && Number(key) > parent.length) return false;
  parent[key] = value;
  return true;
}

function takeBack(log: readonly Insertion[]): void {
  for (const { parent, key } of [...log].reverse()) {
    if (Array.isArray(parent) && Number(key) === parent.length - 1) parent.pop();
    else delete parent[key];
  }
}

function hasNewError(after: ErrorObject[], before: ErrorObject[]): boolean {
  const idOf = ({ instancePath, schemaPath, params }: ErrorObject): string =>
    JSON.stringify([instancePath, schemaPath, params.missingProperty, params.additionalProperty]);
  const old = new Set(before.map(idOf));
  return after.some((error) => !old.has(idOf(error)));
}
