import { isPlain, perObject, pick, valueAt } from "@valiconf/core/adapter";
import { Ajv, type ErrorObject, type Options } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import Ajv04 from "ajv-draft-04";
import formats from "ajv-formats";
import { type Draft, draftOf } from "./drafts.ts";
import {
  type Keywords,
  reachable,
  type Subschema,
  subschemasOf,
  toRegExp,
  withKeywords,
} from "./subschemas.ts";

/** A whole JSON Schema, ready to answer questions about any of its parts. */
export interface Compiled {
  root: Keywords;
  errorsOf(value: unknown): ErrorObject[];
  fits(schema: Subschema, value: unknown): boolean;
  /** Where a schema's `$ref` leads, if that is inside this document. */
  targetOf(schema: Keywords): Subschema | undefined;
  /** The schemas, and all that apply with them whatever the value: `$ref` and `allOf`. */
  partsOf(schemas: readonly unknown[]): Keywords[];
  pointerOf(schema: Keywords): string | undefined;
}

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  strictNumbers: true,
  ownProperties: true,
  code: { regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: "toRegExp" }) },
};

function createAjv(draft: Draft): Ajv {
  if (draft === "draft-04") return new Ajv04(OPTIONS);
  if (draft === "draft-2019-09") return new Ajv2019(OPTIONS);
  // Draft 7 only added keywords to draft 6.
  return draft === "draft-2020-12" ? new Ajv2020(OPTIONS) : new Ajv(OPTIONS);
}

export function compile(given: Keywords): Compiled {
  if (given.$async) throw new Error("$async is not supported");
  const ajv = createAjv(draftOf(given));
  formats(ajv);
  refuseMapOfProperties(given, ajv);
  // Ajv knows each draft by one spelling of its address, and schemas use several.
  const { $schema: _, ...root } = given;
  const check = ajv.compile(isPlain(given) ? root : given);
  // Ajv has now warned of unknown formats, and would do so again for each part.
  ajv.logger = { log() {}, warn() {}, error() {} };
  const { places, targetOf } = locateSchemas(root, ajv);
  const partsBeside = (schema: Keywords): Keywords[] =>
    withKeywords([targetOf(schema), ...(schema.allOf ?? [])]);
  return {
    root,
    targetOf,
    errorsOf: (value) => (check(value) ? [] : (check.errors ?? [])),
    partsOf: (schemas) => reachable(withKeywords(schemas), partsBeside),
    pointerOf: (schema) => places.get(schema)?.pointer,
    fits(schema, value) {
      if (typeof schema === "boolean") return schema;
      if (schema === root) return check(value) as boolean;
      const address = `${check.schemaEnv.baseId}#${places.get(schema)?.pointer}`;
      // Ajv gives nothing for a part that is only a reference to the root.
      return (ajv.getSchema(address) ?? check)(value) as boolean;
    },
  };
}

const ABOUT_OBJECTS =
  /^(properties|(pattern|additional|unevaluated)Properties|propertyNames|dependen(cies|tSchemas|tRequired)|const|if|not)$/;

/** conf takes `{ port: { type: "number" } }`. To Ajv, `port` is a keyword to ignore. */
function refuseMapOfProperties(given: Keywords, ajv: Ajv): void {
  const keys = Object.keys(given);
  if (!Object.values(given).every(isPlain) || keys.some((key) => ABOUT_OBJECTS.test(key))) return;
  const unknown = keys.find((key) => ajv.RULES.keywords[key] !== true);
  if (unknown === undefined) return;
  const advice = 'Wrap a map of properties: { type: "object", properties: { … } }';
  throw new Error(`"${unknown}" is not a keyword, so it would not be checked. ${advice}`);
}

interface Place {
  pointer: string;
  /** The address that references here are relative to. */
  base: string;
}

function locateSchemas(
  root: Keywords,
  { opts }: Ajv,
): { places: Map<Keywords, Place>; targetOf: Compiled["targetOf"] } {
  const places = new Map<Keywords, Place>();
  const named = new Map<string, Keywords>([["", root]]);
  const resolve = (base: string, reference: string): string =>
    opts.uriResolver.resolve(base, reference.replace(/#\/?$/, ""));

  function visit(schema: Keywords, pointer: string, outerBase: string): void {
    if (places.has(schema)) return;
    const id = pick(schema, opts.schemaId);
    const base = typeof id === "string" ? resolve(outerBase, id) : outerBase;
    if (typeof id === "string") named.set(base, schema);
    for (const anchor of [pick(schema, "$anchor"), pick(schema, "$dynamicAnchor")]) {
      if (typeof anchor === "string") named.set(resolve(base, `#${anchor}`), schema);
    }
    places.set(schema, { pointer, base });
    for (const [keys, inner] of subschemasOf(schema)) {
      visit(inner, [pointer, ...keys.map(escapeKey)].join("/"), base);
    }
  }
  visit(root, "", "");

  function follow(schema: Keywords, reference: string): Subschema | undefined {
    const address = resolve(places.get(schema)?.base ?? "", reference);
    if (named.has(address)) return named.get(address);
    const [document = "", fragment = ""] = address.split("#");
    if (!fragment.startsWith("/")) return undefined;
    const keys = fragment.split("/").slice(1).map(decodeURIComponent).map(unescapeKey);
    const target = valueAt(named.get(document), keys);
    if (typeof target === "boolean") return target;
    return isPlain(target) && places.has(target) ? target : undefined;
  }

  const targetOf = perObject((schema: Keywords) =>
    typeof schema.$ref === "string" ? follow(schema, schema.$ref) : undefined,
  );
  return { places, targetOf };
}

function escapeKey(key: string): string {
  return encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"));
}

export function unescapeKey(key: string): string {
  return key.replaceAll("~1", "/").replaceAll("~0", "~");
}
