import { ConfigError, ConfigLoadError, type Origin } from "@valiconf/core/internal";
import { decode } from "../documents/decode.ts";
import { documentOf, failAt, locator, tooLarge } from "../documents/document.ts";
import { parseJson } from "../documents/json.ts";
import type { Content, Source, SourceContext } from "../source.ts";

export interface HttpOptions {
  headers?: Readonly<Record<string, string>>;
  /** Milliseconds for a whole request, 10,000 by default. */
  timeout?: number;
  /** Milliseconds between polls when watched, 30,000 by default. */
  interval?: number;
  /** If the request fails, warn and go on with the lower layers, or with the last answer. */
  optional?: boolean;
  /** Parses a body that is not JSON. */
  parse?: (text: string) => unknown;
}

interface Answer {
  bytes: Uint8Array;
  etag: string | null;
  charset: string | undefined;
}

/**
 * A JSON document fetched over HTTP. When watched, it is polled with `If-None-Match`.
 *
 * @example
 * http("https://config.example/app.json", { headers: { authorization }, optional: true });
 */
export function http(url: string | URL, options: HttpOptions = {}): Source {
  // A URL's password and query often hold a credential.
  const origin = {
    source: "http",
    file: String(url)
      .replace(/\/\/[^/]*@/, "//")
      .replace(/[?#].*/s, ""),
  };
  const states = new WeakMap<SourceContext, { answer?: Answer; fresh?: boolean; lost?: boolean }>();
  const stateOf = (context: SourceContext): NonNullable<ReturnType<typeof states.get>> => {
    if (!states.has(context)) states.set(context, {});
    return states.get(context) ?? {};
  };
  return {
    name: "http",
    async: true,
    async load(context) {
      const state = stateOf(context);
      try {
        if (!state.fresh) state.answer = await request(url, options, origin, context, state.answer);
      } catch (error) {
        if (!options.optional) throw error;
        state.lost = true;
        const fallback = state.answer ? "its last answer" : "the other sources";
        const reason = (error as Error).message.slice(origin.file.length + 2);
        context.warn(`${reason}; going on with ${fallback}`, origin);
      }
      state.fresh = false;
      return state.answer ? read(state.answer, options, origin, context) : [];
    },
    watch(changed, context) {
      const state = stateOf(context);
      const poll = async (): Promise<void> => {
        try {
          const answer = await request(url, options, origin, context, state.answer);
          if (state.lost) context.connection();
          state.lost = false;
          if (!sameBytes(answer.bytes, state.answer?.bytes)) {
            state.fresh = true;
            changed();
          }
          state.answer = answer;
        } catch (error) {
          if (!state.lost && !context.signal.aborted) context.connection(error);
          state.lost = true;
        }
        if (!context.signal.aborted) timer = setTimeout(poll, interval);
      };
      const { interval = 30_000 } = options;
      let timer = setTimeout(poll, interval);
      return () => clearTimeout(timer);
    },
  };
}

async function request(
  url: string | URL,
  { headers, timeout = 10_000 }: HttpOptions,
  origin: Origin,
  context: SourceContext,
  last: Answer | undefined,
): Promise<Answer> {
  const fail = failAt(origin);
  const abort = new AbortController();
  const stop = (): void => abort.abort();
  const timer = setTimeout(stop, timeout);
  context.signal.addEventListener("abort", stop);
  context.debug(`fetching ${origin.file}`);
  try {
    const prepared = prepare(url, {
      ...headers,
      ...(last?.etag && { "if-none-match": last.etag }),
    });
    if (!prepared)
      fail("the URL or a header is not valid (give a password as a header, not in the URL)");
    const response = await fetch(prepared as Request, { signal: abort.signal, cache: "no-cache" });
    if (response.status === 304 && last) return last;
    if (!response.ok) fail(`the server answered ${response.status}`);
    const chunks: BlobPart[] = [];
    const reader = response.body?.getReader();
    for (let size = 0, chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      size += chunk.value.length;
      if (size > context.maxBytes) fail(tooLarge(context.maxBytes));
      chunks.push(chunk.value);
    }
    return {
      bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()),
      etag: response.headers.get("etag"),
      charset: /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1],
    };
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const { message } = ((error as Error).cause ?? error) as Error;
    const reason = abort.signal.aborted
      ? `no answer within ${timeout} ms`
      : `the request failed: ${message}`;
    throw new ConfigLoadError(reason, origin, error);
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

function read(
  { bytes, charset }: Answer,
  { parse }: HttpOptions,
  origin: Origin,
  context: SourceContext,
): Content {
  const fail = failAt(origin);
  const document = documentOf(decode(bytes, charset, fail).text, context.maxDepth, fail);
  const parsed = parse ? { data: parse(document.text), texts: [] } : parseJson(document);
  if (parsed.data === undefined) fail("the answer is empty");
  delete (parsed.data as { $schema?: unknown } | null)?.$schema;
  const locate = locator(document, parsed);
  return { ...parsed, origin: (keys) => ({ file: origin.file, ...(keys.length && locate(keys)) }) };
}

function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a === b || (a.length === b?.length && a.every((byte, index) => byte === b[index]));
}
