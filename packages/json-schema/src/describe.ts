import type { Shape } from "@valiconf/core";
import { isIndex, kindOf } from "@valiconf/core/adapter";
import type { Compiled } from "./compile.ts";
import type { Defaults } from "./defaults.ts";
import {
  dependentsOf,
  type Keywords,
  reachable,
  type Subschema,
  schemasOfItem,
  schemasOfKey,
  tupleOf,
  withKeywords,
} from "./subschemas.ts";

type Kind = Shape["kind"];

/** The schemas of one position: those that always apply, and those that a condition may bring in. */
interface Position<Schema = Keywords> {
  certain: Schema[];
  possible: Schema[];
}

/** The shape of a whole JSON Schema. Only the root validates, so no shape is transparent. */
export function describe(compiled: Compiled, { defaultOf }: Defaults): Shape {
  const { root, partsOf, pointerOf, targetOf, fits } = compiled;
  const shapes = new Map<string, Shape>();

  /** One shape for each set of schemas, which is how a recursive schema is seen to repeat. */
  function shapeOf(position: Position): Shape {
    const id = JSON.stringify([position.certain.map(pointerOf), position.possible.map(pointerOf)]);
    const shape = shapes.get(id) ?? withDefault(structureOf(position, []), position.certain);
    shapes.set(id, shape);
    return shape;
  }

  function withDefault(shape: Shape, schemas: Keywords[]): Shape {
    const candidates = schemas.flatMap((schema) => defaultOf(schema) ?? []);
    const found = candidates.find(({ filled }) => schemas.every((schema) => fits(schema, filled)));
    return found ? { ...shape, optional: true, default: () => found.stated } : shape;
  }

  /** `chosen` holds the unions of which `certain` already has one branch. */
  function structureOf(position: Position, chosen: Subschema[][]): Shape {
    const certain = partsOf(position.certain);
    const unions = certain.flatMap(unionsOf).filter((union) => !chosen.includes(union));
    const conditional = [...position.possible, ...certain.flatMap(conditionalsOf)];
    const common = {
      description: certain.find((part) => part.description)?.description,
      secret: partsOf([...position.certain, ...conditional]).some((part) => part.secret === true),
      notSecret: certain.some((part) => part.secret === false),
      deprecated: certain.some((part) => part.deprecated === true),
      schema: identityOf(certain),
    };
    const [union] = unions;
    // Where keys are declared beside a union too, its branches only add to one object.
    const isChoice = unions.length === 1 && !certain.some((part) => part.properties);
    if (union && isChoice) {
      const options = union.flatMap((branch) => {
        const schemas = [...partsOf([branch]), ...position.certain];
        return branch ? structureOf({ ...position, certain: schemas }, [...chosen, union]) : [];
      });
      const shape = unionOf(options);
      const description = common.description ?? shape.description;
      return shape.options
        ? { ...shape, ...common }
        : { ...shape, description, secret: common.secret || shape.secret };
    }

    const possible = reachable(partsOf([...conditional, ...unions.flat()]), (part) =>
      partsOf([part, ...conditionalsOf(part), ...unionsOf(part).flat()]),
    );
    const parts = { certain, possible };
    const values = valuesOf(certain);
    const kinds = certain.length ? statedKinds(certain) : kindsOfAny(position.possible);
    const options = (kinds ?? impliedKinds([...certain, ...possible])).map((kind): Shape => {
      if (kind === "object") return objectShape(parts);
      return kind === "array" ? listShape(parts) : { kind };
    });
    const shape = unionOf(options);
    // Text for one of several plain types is tried as text first.
    const isPlainChoice = shape.options?.every((option) => !option.child);
    const own: Shape = isPlainChoice ? { kind: "unknown", nullable: shape.nullable } : shape;
    return { ...own, ...common, values };
  }

  function kindsOfAny(schemas: Keywords[]): Kind[] | undefined {
    const each = schemas.map((schema) => {
      const parts = partsOf([schema]);
      return statedKinds(parts) ?? valuesOf(parts)?.map(kindOf);
    });
    if (!each.length || each.includes(undefined)) return undefined;
    return [...new Set(each.flat() as Kind[])];
  }

  function childOf(found: Position<Subschema>, isRequired: boolean): Shape {
    const certain = withKeywords(found.certain);
    const possible = [...new Set(withKeywords(found.possible))];
    if (!found.certain.length && possible.length === 1) {
      // Its default and its list of values hold only while its condition does.
      const shape = shapeOf({ certain: possible, possible: [] });
      return { ...shape, optional: true, default: undefined, values: undefined };
    }
    const shape = shapeOf({ certain, possible });
    return { ...shape, optional: shape.optional || !isRequired };
  }

  function objectShape({ certain, possible }: Position): Shape {
    const all = [...certain, ...possible];
    const declared = all.flatMap((part) => Object.keys(part.properties ?? {}));
    const tested = partsOf(all.map((part) => part.if));
    const keys = new Set([...declared, ...[...all, ...tested].flatMap(keysMentionedBy)]);
    const hasProperties = all.some((part) => part.properties);
    const isOpen = !certain.some((part) => part.properties) || all.some(mayTakeOtherKeys);
    return {
      kind: hasProperties ? "object" : "record",
      keys: hasProperties ? [...keys] : undefined,
      child(key) {
        const under = (parts: Keywords[]): Subschema[] =>
          parts.flatMap((part) => schemasOfKey(part, key));
        const found = { certain: under(certain), possible: under(possible) };
        if (found.certain.includes(false)) return undefined;
        if (!found.certain.length && !found.possible.length) {
          if (!isOpen && !keys.has(key)) return undefined;
          found.certain = certain.flatMap((part) => part.unevaluatedProperties || []);
        }
        const isRequired = certain.some((part) => part.required?.includes(key));
        return childOf(found, hasProperties && isRequired);
      },
    };
  }

  function mayTakeOtherKeys(part: Keywords): boolean {
    const isNotFollowed = part.$ref !== undefined && targetOf(part) === undefined;
    const rest = part.additionalProperties || part.unevaluatedProperties;
    const byName = part.patternProperties || part.propertyNames;
    return Boolean(rest || byName || isNotFollowed || part.$dynamicRef || part.$recursiveRef);
  }

  function listShape({ certain, possible }: Position): Shape {
    const tuple = certain.map(tupleOf).find(Boolean);
    return {
      kind: tuple ? "tuple" : "array",
      keys: tuple && Object.keys(tuple),
      child(key) {
        if (!isIndex(key)) return undefined;
        const under = (parts: Keywords[]): Subschema[] =>
          parts.flatMap((part) => schemasOfItem(part, Number(key)));
        const found = { certain: under(certain), possible: under(possible) };
        const isPastTuple = tuple && !found.certain.length && !found.possible.length;
        return isPastTuple || found.certain.includes(false) ? undefined : childOf(found, true);
      },
    };
  }

  return shapeOf({ certain: [root], possible: [] });
}

function unionsOf({ anyOf, oneOf }: Keywords): Subschema[][] {
  return [anyOf, oneOf].filter((union) => union !== undefined);
}

function conditionalsOf(schema: Keywords): Keywords[] {
  const dependents = dependentsOf(schema).map(([, dependent]) => dependent);
  return withKeywords([schema.then, schema.else, ...dependents]);
}

/** A key that a schema requires or tests is one that it knows, even with no type. */
function keysMentionedBy(schema: Keywords): string[] {
  const dependents = dependentsOf(schema).flatMap(([key, others]) =>
    Array.isArray(others) ? [key, ...others] : [key],
  );
  return [...Object.keys(schema.properties ?? {}), ...(schema.required ?? []), ...dependents];
}

function unionOf(all: Shape[]): Shape {
  const nullable = all.some((option) => option.kind === "null" || option.nullable);
  const options = all.length > 1 ? all.filter((option) => option.kind !== "null") : all;
  if (options.length > 1) return { kind: "union", options, nullable };
  return { kind: "unknown", ...options[0], nullable };
}

function valuesOf(parts: Keywords[]): unknown[] | undefined {
  const constant = parts.find((part) => "const" in part);
  return constant ? [constant.const] : parts.find((part) => part.enum)?.enum;
}

/** The kinds that every part allows, or `undefined` if none of them names a type. */
function statedKinds(parts: Keywords[]): Kind[] | undefined {
  const [first, ...others] = parts.flatMap(({ type, nullable }) => {
    if (!type) return [];
    const names = [type, nullable ? "null" : []].flat();
    return [names.map((name) => (name === "integer" ? "number" : name) as Kind)];
  });
  return first && [...new Set(first)].filter((kind) => others.every((at) => at.includes(kind)));
}

/** Many schemas list their `properties` and leave out `type`. */
function impliedKinds(parts: Keywords[]): Kind[] {
  const allowsOthers = parts.some(({ type, items }) => items || (type && type !== "object"));
  return parts.some((part) => part.properties) && !allowsOthers ? ["object"] : [];
}

const ONLY_POINTS = /^(\$ref|\$comment|title|description|default|deprecated)$/;

/** The first schema that says something of its own. The command reads limits from it. */
function identityOf(parts: Keywords[]): Keywords | undefined {
  return parts.find((part) => Object.keys(part).some((keyword) => !ONLY_POINTS.test(keyword)));
}
