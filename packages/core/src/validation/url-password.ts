// No parser can do this: a password that is not percent-encoded is what makes a URL malformed.
import { MASK } from "../errors/format.ts";

/** From the slashes to the colon after the user. In a web address, `:8080/` is a port. */
const USER =
  /(?<!file:\/{0,2})(?::\/|\/\/)[^\s/:?#[]*:(?=\S)(?!(?<=(?:http|ws|ssh)s?:\/\/[^/]*)\d+[\s/?#,])/i;
const PARAMETER = /([?&;](?:ssl)?password=)([^\s&;]+)/gi;

/** `found` collects the passwords. Text that was refused may have lost its scheme too. */
export function maskUrlPassword(text: string, isRefused: boolean, found?: unknown[]): string {
  if (!/[@=]/.test(text)) return text;
  const hide = (start: string, password: string): string => {
    found?.push(password);
    return start + MASK;
  };
  // The password may have an `@` of its own, so it runs to the last one.
  const end = Math.max(text.lastIndexOf("@"), 0);
  const login = text.slice(0, end);
  const user = USER.exec(login) ?? (isRefused ? /^[^\s/:]+:(?=[^\s/])/.exec(login) : null);
  const start = user ? user.index + user[0].length : end;
  const shown = user ? hide(login.slice(0, start), login.slice(start)) + text.slice(end) : text;
  return shown.replace(PARAMETER, (_, name, password) => hide(name, password));
}
