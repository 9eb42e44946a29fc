import { ConfigError, ConfigLoadError, type Origin } from "@valiconf/core";
import type { SourceContext } from "../source.ts";
import { failAt, tooLarge } from "./document.ts";
import { retryTime } from "./poll-delay.ts";

export interface Endpoint {
  url: string | URL;
  headers: Readonly<Record<string, string>> | undefined;
  timeout: number;
  origin: Origin;
}

export interface Fetched {
  bytes: Uint8Array;
  /** Where it came from, after any redirects. Its ETag means nothing anywhere else. */
  url: string;
  etag: string | null;
  charset: string | undefined;
}

/** What one config has heard from the server. */
export interface Server {
  answer?: Fetched;
  /** The time before which its last answer asked not to be tried again. */
  retryAt?: number;
  /** A poll has just fetched the answer, so the load that follows need not. */
  fresh?: boolean;
  lost?: boolean;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
const HIDDEN_REDIRECT =
  "the server redirects, and a browser does not say who would get the headers: give the final URL";

/** The URL as messages show it. Its password and query often hold a credential. */
export function publicUrl(url: string | URL): string {
  try {
    const { protocol, origin, pathname } = new URL(url);
    return /^https?:$/.test(protocol) ? origin + pathname : protocol;
  } catch {
    // It is relative or malformed, so there is no telling where a password would end.
    return String(url).includes("@") ? "http" : String(url).replace(/[?#].*/s, "");
  }
}

/** Fetches the document. Gives the last answer itself if the server says that it still holds. */
export async function request(
  { url, headers, timeout, origin }: Endpoint,
  context: SourceContext,
  server: Server,
): Promise<Fetched> {
  const last = server.answer;
  const fail = failAt(origin);
  const abort = new AbortController();
  const stop = (): void => abort.abort();
  const timer = setTimeout(stop, timeout);
  context.signal.addEventListener("abort", stop);
  context.debug(`fetching ${origin.file}`);
  const ask = async (etag?: string | null): Promise<Response> => {
    let [target, own] = [url, headers ?? {}];
    for (let count = 0; count <= MOST_REDIRECTS; count++) {
      const prepared =
        prepare(target, { ...own, ...(etag && { "if-none-match": etag }) }) ??
        fail("the URL or a header is not valid (give a password as a header, not in the URL)");
      // Left to itself, `fetch` would take the headers along to any origin.
      const redirect = Object.keys(own).length ? "manual" : "follow";
      const response = await fetch(prepared, { signal: abort.signal, cache: "no-cache", redirect });
      if (response.type === "opaqueredirect") fail(HIDDEN_REDIRECT);
      const location = REDIRECTS.includes(response.status) && response.headers.get("location");
      if (!location) return response;
      target = new URL(location, prepared.url);
      if (!/^https?:$/.test(target.protocol))
        fail("the server redirects to a URL that is not HTTP");
      if (target.origin !== new URL(prepared.url).origin) own = {};
    }
    return fail("the server redirects too many times");
  };
  try {
    let response = await ask(last?.etag);
    // A redirect now leads to another document, which happens to have the same tag.
    if (response.status === 304 && response.url !== last?.url) response = await ask();
    server.retryAt = undefined;
    if (response.status === 304 && last?.url === response.url) return last;
    if (!response.ok) {
      server.retryAt = retryTime(response.headers.get("retry-after"));
      fail(`the server answered ${response.status}`);
    }
    return {
      bytes: (await readBody(response, context.maxBytes)) ?? fail(tooLarge(context.maxBytes)),
      url: response.url,
      etag: response.headers.get("etag"),
      charset: /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1],
    };
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const cause = bareCause(error as Error);
    const reason = abort.signal.aborted
      ? `no answer within ${timeout} ms`
      : `the request failed: ${cause.message}`;
    throw new ConfigLoadError(reason, origin, cause);
  } finally {
    // Also drops a body that was not read.
    stop();
    clearTimeout(timer);
    context.signal.removeEventListener("abort", stop);
  }
}

/** The platform's own error would quote the URL or the header, credential and all. */
function prepare(url: string | URL, headers: Record<string, string>): Request | undefined {
  try {
    return new Request(url, { headers });
  } catch {
    return undefined;
  }
}

/** Counts what arrives, as a declared length may be missing or be that of compressed bytes. */
async function readBody(response: Response, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The other fields of the platform's error may hold the whole URL, or bytes of the answer. */
function bareCause(error: Error): Error {
  const { message, code } = (error.cause ?? error) as Error & { code?: string };
  // A host with several addresses fails with a code and no message.
  return Object.assign(new Error(message || code), { code });
}

/** Under jsdom the global `URL` is not Node's, so `instanceof` would know only one of the two. */
export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === "[object URL]";
}
