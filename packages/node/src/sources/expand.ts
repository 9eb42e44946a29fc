import type { References } from "../secrets/references.ts";

export interface Expanded {
  text: string;
  /** Whether decrypted text or a resolver's answer went into it. */
  secret?: boolean;
}

/** Gives a variable's value. */
export type Lookup = (name: string) => Expanded | undefined;

/** What a text is expanded with. */
export interface Expansion {
  lookup: Lookup;
  references: Pick<References, "nearestResolver" | "ask">;
  /** Hears of a reference that has no answer, or of a variable that is needed and `unset`. */
  onFault(reason: string, unset?: string): void;
}

const NOTHING: Expanded = { text: "" };

/**
 * Expands `${NAME}`, `${resolver:reference}`, and the shell's `-`, `?` and `+` forms, each of which
 * counts an empty variable as unset if a `:` comes first. `$${` stands for `${`. What a variable holds
 * or a resolver answers is never expanded again.
 */
export function expand(text: string, expansion: Expansion): Expanded {
  const start = /\$(?:\$\{|\{([A-Za-z_]\w*)(?:\}|(:?[-?+]|:)))/g;
  let result = "";
  let secret = false;
  let done = 0;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [, name, form = ""] = match;
    const isReference = form === ":";
    if (isReference && !expansion.references.nearestResolver(name as string)) continue;
    const end = form ? closingBrace(text, start.lastIndex) : start.lastIndex - 1;
    if (end < 0 && isReference) expansion.onFault(`\${${name}: is never closed with }`);
    if (end < 0) break;
    const word = text.slice(start.lastIndex, end);
    const value = name ? substitute(name, form, word, expansion) : { text: "${" };
    result += text.slice(done, match.index) + value.text;
    if (value.secret) secret = true;
    done = end + 1;
    start.lastIndex = done;
  }
  return { text: result + text.slice(done), secret };
}

function substitute(name: string, form: string, word: string, expansion: Expansion): Expanded {
  if (form === ":") return resolve(name, word, expansion);
  const value = expansion.lookup(name);
  const isSet = form.startsWith(":") ? !!value?.text : value !== undefined;
  if (form.endsWith("+")) return isSet ? expand(word, expansion) : NOTHING;
  if (isSet) return value as Expanded;
  if (form.endsWith("-")) return expand(word, expansion);
  const advice = form
    ? word
    : `set it, write \${${name}:-fallback}, or write $\${${name}} for the text itself`;
  const state = value === undefined ? "not set" : "empty";
  expansion.onFault(`the variable ${name} is ${state}${advice && `: ${advice}`}`, name);
  return NOTHING;
}

function resolve(name: string, reference: string, { references, onFault }: Expansion): Expanded {
  const meant = references.nearestResolver(name);
  if (meant !== name) {
    onFault(
      `no resolver is named ${name}: did you mean ${meant}? For plain text, write $\${${name}:`,
    );
    return NOTHING;
  }
  // With a variable in it, the environment would choose which secret is fetched.
  const answer = reference.includes("${")
    ? { reason: "a reference cannot hold a variable or another reference" }
    : references.ask(name, reference);
  if ("text" in answer) return { text: answer.text, secret: true };
  onFault(`cannot resolve \${${name}:${reference}}: ${answer.reason}`);
  return NOTHING;
}

/** Fallbacks nest only so deep, which keeps the work linear. */
function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length && depth < 20; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

export const fromEnvironment: Lookup = (name) => {
  const text = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  return text === undefined ? undefined : { text };
};
