// Typed secrets stay in memory, and in their own field.
import { isSecretName } from "@valiconf/core/loader";
import type { InputSchema } from "@valiconf/settings";
import type { Form } from "./form.ts";

/** After the user's name in a URL comes a colon and what is not a port. */
const URL_PASSWORD = /:\/\/[^\s/:]*:(?!\d*(?:[/?#\s"]|$))/;
/** A name that is given a value, as in JSON or a query string. */
const NAMES = /[\w-]{1,64}(?="?\s*[:=])/g;

function looksSecret(text: string): boolean {
  return URL_PASSWORD.test(text) || (text.match(NAMES) ?? []).some(isSecretName);
}

export function declaresSecret(schema: InputSchema): boolean {
  const { properties = {}, anyOf = [], prefixItems = [], items, additionalProperties } = schema;
  const inside = [
    ...Object.values(properties),
    ...anyOf,
    ...prefixItems,
    items,
    additionalProperties,
  ];
  return !!schema.writeOnly || inside.some((child) => child && declaresSecret(child));
}

/**
 * `form` with `replace` applied to each text that is, or may be, a secret. Gives `form` itself if there is none.
 * The server also takes text for a secret by the name above it, or by a password in it.
 */
export function replaceSecrets(form: Form, replace: (typed: Form) => Form, isNamed = false): Form {
  if (form.text) return "kept" in form || isNamed || looksSecret(form.text) ? replace(form) : form;
  const items = form.items?.map((item) => {
    const isBelowName = isNamed || (form.kind === "record" && isSecretName(item.key));
    const inner = replaceSecrets(item.form, replace, isBelowName);
    return inner === item.form ? item : { ...item, form: inner };
  });
  return items?.some((item, index) => item !== form.items?.[index]) ? { ...form, items } : form;
}
