import type { Shape } from "@valiconf/core";
import { childShape, createSecrets, equal, type Secrets, secretsAt } from "@valiconf/core/loader";
import { isDeprecated } from "@valiconf/load";
import { ANY_KEY, documented, limitsOf, stableDefault, unlessSecret } from "@valiconf/settings";
import { json } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { type Advised, withOldKeys } from "./old-keys.ts";

type Node = Record<string, unknown>;

const VARIABLE = { $ref: "#/definitions/variable" };

/**
 * A JSON Schema for one config file. A file is only a layer, so nothing is required, and any value
 * may be given as `${NAME}`. It is draft 7, which editors know best.
 */
export function jsonSchema({ shape, secrets: hidden, renames }: Project): string {
  const root = withOldKeys(shape, renames);
  const definitions: Node = { variable: { type: "string", pattern: "\\$\\{" } };
  const names = new Map<unknown, string>();
  const open: unknown[] = [];

  function describe(shape: Advised | undefined, given: Secrets): Node | false {
    if (!shape) return false;
    // `secrets` has only today's paths, so no default is shown at or under an old key.
    const secrets = shape.advice ? createSecrets([[]], undefined) : given;
    const own = structure(shape, secrets);
    const advice = shape.advice ?? (isDeprecated(shape) ? "Deprecated" : undefined);
    const isAnyText =
      (!!shape.inner && shape.kind === "unknown") ||
      equal(own, { type: "string" }) ||
      equal(own, {});
    const forms = [own];
    if (shape.nullable) forms.push({ type: "null" });
    if (!isAnyText && shape !== root && shape.kind !== "object") forms.push(VARIABLE);
    const { title, description } = documented(shape);
    return {
      title,
      description,
      ...(forms.length > 1 ? { anyOf: forms } : own),
      default: shape.advice ? undefined : unlessSecret(secrets, stableDefault(documented(shape))),
      deprecated: advice ? true : undefined,
      deprecationMessage: advice,
    };
  }

  /** A schema that contains itself becomes a definition. */
  function structure(shape: Shape, secrets: Secrets): Node {
    const { schema, child, options } = shape;
    if (!schema || !(child || options)) return keywords(shape, secrets);
    if (open.includes(schema)) {
      names.set(schema, names.get(schema) ?? `recursive${names.size + 1}`);
      return { $ref: `#/definitions/${names.get(schema)}` };
    }
    // A lazy schema may make a new one each time that it is asked.
    if (open.length > 12) return {};
    open.push(schema);
    const node = keywords(shape, secrets);
    open.pop();
    const name = names.get(schema);
    if (name) definitions[name] = node;
    return node;
  }

  function keywords(shape: Shape, secrets: Secrets): Node {
    const { kind, values, inner, keys = [] } = shape;
    const under = (key: string): Node | false =>
      describe(childShape(shape, key), secretsAt(secrets, [key]));
    if (values?.length) return { enum: values };
    const { integer, ...limits } = limitsOf(shape);
    switch (kind) {
      case "union":
        return { anyOf: shape.options?.map((option) => structure(option, secrets)) };
      case "object":
      case "record": {
        const entries = keys.map((key) => [key, under(key)]);
        const properties = keys.length ? Object.fromEntries(entries) : undefined;
        return { type: "object", properties, additionalProperties: under(ANY_KEY) };
      }
      case "array":
        return { type: "array", items: under("0") };
      case "tuple":
        return {
          type: "array",
          items: keys.map(under),
          additionalItems: under(String(keys.length)),
        };
      case "date":
        return { type: "string", pattern: "^\\d{4}-\\d\\d-\\d\\d" };
      case "bigint":
        return { anyOf: [{ type: "integer" }, { type: "string", pattern: "^-?\\d+$" }] };
      case "unknown":
        // An editor completes from the inside of a wrapper, but its step may take anything else.
        return inner ? { anyOf: [structure(inner, secrets), {}] } : {};
      default:
        return { type: integer ? "integer" : kind, ...limits };
    }
  }

  const top = describe(root, hidden) as Node;
  const directives = {
    $schema: { type: "string" },
    $valiconf: {},
    extends: { anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }] },
  };
  const withDirectives = (node: Node): Node =>
    Array.isArray(node.anyOf)
      ? { ...node, anyOf: node.anyOf.map(withDirectives) }
      : { ...node, properties: { ...directives, ...(node.properties as Node) } };
  return `${json({ $schema: "http://json-schema.org/draft-07/schema#", ...withDirectives(top), definitions }, 2)}\n`;
}
