/** Under jsdom the global `URL` is not Node's, so `instanceof` would know only one of the two. */
export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === "[object URL]";
}
