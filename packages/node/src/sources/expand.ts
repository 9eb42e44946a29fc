import { isSecretName } from "@valiconf/core/loader";
import type { Use } from "@valiconf/load";
import type { References } from "../secrets/references.ts";

export interface Expanded {
  text: string;
  /** Whether decrypted text, a resolver's answer or a variable named like a secret went into it. */
  secret?: boolean;
  /** Why it is refused if it would be used. It quotes none of the text, which may be a password. */
  doubt?: string;
  uses?: Use[];
}

/** Gives a variable's value. */
export type Lookup = (name: string) => Expanded | undefined;

/** What a text is expanded with. */
export interface Expansion {
  lookup: Lookup;
  /** Said of an unset variable, if no .env file is looked in. */
  hint?: string;
  /** Whether `\$` stands for `$`, as it does to dotenvx. */
  hasEscapes?: boolean;
  /** Under `scripts: false`, a project's file may read no variable and no resolver. */
  isUntrusted?: boolean;
  references: Pick<References, "nearestResolver" | "ask">;
  /** Hears of a reference that has no answer, or of a variable that is needed and `unset`. */
  onFault(reason: string, unset?: string): void;
}

const NOTHING: Expanded = { text: "" };

const NOT_EXPANDED =
  "a ${…} names no variable and no resolver: write ${NAME} or ${NAME:-fallback}, pass resolvers, or write $${ for the text itself";
const NOT_CLOSED = "a ${ is never closed with }: close it, or write $${ for the text itself";
const UNTRUSTED =
  'this file may read no variable or resolver, as the option "scripts" is false: write the value itself, or $${ for the text';
const OTHER_HOST =
  "the user or password that is put into this URL has one of / ? # \\, which changes the URL's host: percent-encode it, or give it a key of its own";

/**
 * Expands `${NAME}`, `${resolver:reference}`, and the shell's `-`, `?` and `+` forms, each of which
 * counts an empty variable as unset if a `:` comes first. `$${` stands for `${`. What a variable holds
 * or a resolver answers is never expanded again.
 */
export function expand(text: string, expansion: Expansion): Expanded {
  const start = /\\\$|\$\$\{|\$\{(?= *[A-Za-z_])(?:(\w+)(?:\}|(:?[-?+]|:)))?/g;
  const uses: Use[] = [];
  const result: Expanded = { text: "", secret: false, uses };
  // The result, with all that was put into it crossed out.
  let outline = "";
  let done = 0;
  const put = (value: Expanded, from: number, to: number): void => {
    result.text += text.slice(done, from) + value.text;
    outline += text.slice(done, from) + "x".repeat(value.text.length);
    if (value.secret) result.secret = true;
    result.doubt ??= value.doubt;
    for (const use of value.uses ?? []) uses.push(use);
    done = to;
    start.lastIndex = to;
  };
  const lastBrace = text.lastIndexOf("}");
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [found, name, form = ""] = match;
    const isReference = form === ":";
    if (found === "\\$" && !expansion.hasEscapes) {
      start.lastIndex--;
    } else if (found === "\\$" || found === "$${") {
      put({ text: found.slice(1) }, match.index, start.lastIndex);
    } else if (!name || (isReference && !expansion.references.nearestResolver(name))) {
      if (match.index < lastBrace) result.doubt ??= NOT_EXPANDED;
    } else {
      const end = form ? closingBrace(text, start.lastIndex) : start.lastIndex - 1;
      if (end < 0 && isReference) expansion.onFault(`\${${name}: is never closed with }`);
      if (end < 0) {
        result.doubt ??= NOT_CLOSED;
        break;
      }
      const word = text.slice(start.lastIndex, end);
      put(substitute(name, form, word, expansion), match.index, end + 1);
    }
  }
  put(NOTHING, text.length, text.length);
  if (changesHost(result.text, outline)) result.doubt = OTHER_HOST;
  return result;
}

/** Whether what was put in between a URL's `://` and its `@` ends that part early. */
function changesHost(text: string, outline: string): boolean {
  const login = /(?<=:\/\/)[^/?#\\\s]*@/.exec(outline);
  return !!login && /[/?#\\]/.test(text.slice(login.index, login.index + login[0].length));
}

function substitute(name: string, form: string, word: string, expansion: Expansion): Expanded {
  if (expansion.isUntrusted) {
    expansion.onFault(UNTRUSTED);
    return NOTHING;
  }
  if (form === ":") return resolve(name, word, expansion);
  const value = expansion.lookup(name);
  const isSet = form.startsWith(":") ? !!(value?.text || value?.doubt) : value !== undefined;
  if (form.endsWith("+")) return isSet ? expand(word, expansion) : NOTHING;
  if (isSet && value) {
    const secret = value.secret || isSecretName(name);
    const doubt = value.doubt && `${name}: ${value.doubt}`;
    return { ...value, secret, doubt, uses: [{ name, uses: value.uses }] };
  }
  if (form.endsWith("-")) return expand(word, expansion);
  const advice = form
    ? word
    : `set it, write \${${name}:-fallback}, or write $\${${name}} for the text itself${expansion.hint ?? ""}`;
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
