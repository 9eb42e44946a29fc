/** Gives a variable's value. */
export type Lookup = (name: string) => string | undefined;

/** Hears of a variable that is needed and not set, with the words for it. */
export type OnUnset = (name: string, reason: string) => void;

/**
 * Expands `${NAME}`, and the shell's `-`, `?` and `+` forms, each of which counts an empty variable as
 * unset if a `:` comes first. `$${` stands for `${`. What a variable holds is never expanded again.
 */
export function expand(text: string, lookup: Lookup, onUnset: OnUnset): string {
  const start = /\$(?:\$\{|\{([A-Za-z_]\w*)(?:\}|(:?[-?+])))/g;
  let result = "";
  let done = 0;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [, name, form] = match;
    const end = form ? closingBrace(text, start.lastIndex) : start.lastIndex - 1;
    if (end < 0) break;
    const word = text.slice(start.lastIndex, end);
    const value = name ? substitute(name, form ?? "", word, lookup, onUnset) : "${";
    result += text.slice(done, match.index) + value;
    done = end + 1;
    start.lastIndex = done;
  }
  return result + text.slice(done);
}

function substitute(
  name: string,
  form: string,
  word: string,
  lookup: Lookup,
  onUnset: OnUnset,
): string {
  const value = lookup(name);
  const isSet = form.startsWith(":") ? !!value : value !== undefined;
  if (form.endsWith("+")) return isSet ? expand(word, lookup, onUnset) : "";
  if (isSet) return value as string;
  if (form.endsWith("-")) return expand(word, lookup, onUnset);
  const advice = form
    ? word
    : `set it, write \${${name}:-fallback}, or write $\${${name}} for the text itself`;
  const state = value === undefined ? "not set" : "empty";
  onUnset(name, `the variable ${name} is ${state}${advice && `: ${advice}`}`);
  return "";
}

/** Fallbacks nest only so deep, which keeps the work linear. */
function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length && depth < 20; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

export const fromEnvironment: Lookup = (name) =>
  Object.hasOwn(process.env, name) ? process.env[name] : undefined;
