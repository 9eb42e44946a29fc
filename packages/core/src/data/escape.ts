/** A pattern that matches just this text, for a `RegExp` with no `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, "\\$&");
}
