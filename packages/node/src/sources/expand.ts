/** Gives a variable's value. */
export type Lookup = (name: string) => string | undefined;

/**
 * Expands `${NAME}` and `${NAME:-fallback}`. `$${` stands for `${`. What a variable holds is never
 * expanded again. `missing` hears of each unset variable that has no fallback.
 */
export function expand(text: string, lookup: Lookup, missing: (name: string) => void): string {
  const start = /\$(\$\{|\{([A-Za-z_]\w*)(\}|:-))/g;
  let result = "";
  let done = 0;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [, , name, ending] = match;
    const end = ending === ":-" ? closingBrace(text, start.lastIndex) : start.lastIndex - 1;
    if (end < 0) break;
    let value = name === undefined ? "${" : lookup(name);
    if (ending === ":-") value ||= expand(text.slice(start.lastIndex, end), lookup, missing);
    if (value === undefined) missing(name as string);
    result += text.slice(done, match.index) + (value ?? "");
    start.lastIndex = done = end + 1;
  }
  return result + text.slice(done);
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

export function unsetVariable(name: string): string {
  return `the variable ${name} is not set: set it, write \${${name}:-fallback}, or write $\${${name}} for the text itself`;
}
