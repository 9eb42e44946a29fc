import { ConfigError, type Origin } from "@valiconf/core";
import { checkOptions, formatOrigin, perObject } from "@valiconf/core/loader";
import type { Content, Source, SourceContext } from "../source.ts";
import { decode } from "./decode.ts";
import { type Document, documentOf, failAt, locator, type Parsed } from "./document.ts";
import { parseJson } from "./json.ts";
import { LONGEST_DELAY, pollDelay } from "./poll-delay.ts";
import { type Endpoint, type Fetched, isUrl, publicUrl, request, type Server } from "./request.ts";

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

/**
 * A JSON document fetched over HTTP. When watched, it is polled with `If-None-Match`.
 *
 * @example
 * http("https://config.example/app.json", { headers: { authorization }, optional: true });
 */
export function http(url: string | URL, options: HttpOptions = {}): Source {
  if (typeof url !== "string" && !isUrl(url)) {
    throw new ConfigError("invalid_option", `http: expected a URL, got ${typeof url}`);
  }
  checkOptions("http", options, {
    headers: "object",
    timeout: "number",
    interval: "number",
    optional: "boolean",
    parse: "function",
  });
  const origin = { source: "http", file: publicUrl(url) };
  const timeout = Math.min(options.timeout ?? 10_000, LONGEST_DELAY);
  const interval = Math.min(options.interval ?? 30_000, LONGEST_DELAY);
  const endpoint: Endpoint = { url, headers: options.headers, timeout, origin };
  const stateOf = perObject((_: SourceContext): Server => ({}));
  return {
    name: "http",
    async: true,
    async load(context) {
      const state = stateOf(context);
      try {
        if (!state.fresh) state.answer = await request(endpoint, context, state);
      } catch (error) {
        if (!options.optional || context.signal.aborted) throw error;
        state.lost = true;
        const fallback = state.answer ? "its last answer" : "the other sources";
        const reason = (error as Error).message.replace(`${formatOrigin(origin)}: `, "");
        context.warn(`${reason}; going on with ${fallback}`, origin);
      }
      state.fresh = false;
      return state.answer ? read(state.answer, options, origin, context) : [];
    },
    watch(changed, context) {
      const state = stateOf(context);
      let failures = state.lost ? 1 : 0;
      const poll = async (): Promise<void> => {
        try {
          const last = state.answer;
          const answer = await request(endpoint, context, state);
          if (state.lost) context.connection();
          state.lost = false;
          failures = 0;
          // A reload that overtook this poll may have the newer answer.
          if (state.answer === last) {
            state.answer = answer;
            if (!sameBytes(answer.bytes, last?.bytes)) {
              state.fresh = true;
              changed();
            }
          }
        } catch (error) {
          if (!state.lost && !context.signal.aborted) context.connection(error);
          failures++;
          state.lost = true;
        }
        if (!context.signal.aborted) timer = pollLater();
      };
      const pollLater = (): ReturnType<typeof setTimeout> => {
        const timer = setTimeout(poll, pollDelay(interval, failures, state.retryAt));
        // A browser's timer is a number.
        if (context.keepAlive === false) (timer as { unref?(): void }).unref?.();
        return timer;
      };
      let timer = pollLater();
      return () => clearTimeout(timer);
    },
  };
}

function read(
  { bytes, charset }: Fetched,
  { parse }: HttpOptions,
  origin: Origin,
  context: SourceContext,
): Content {
  const fail = failAt(origin);
  const document = documentOf(
    decode(TextDecoder, bytes, charset, fail).text,
    context.maxDepth,
    fail,
  );
  const parsed = parse ? parseWith(parse, document) : parseJson(document);
  if (parsed.data === undefined) fail("the answer is empty");
  if (!context.declares("$schema")) delete (parsed.data as { $schema?: unknown } | null)?.$schema;
  const locate = locator(document, parsed);
  return { ...parsed, origin: (keys) => ({ file: origin.file, ...(keys.length && locate(keys)) }) };
}

function parseWith(parse: (text: string) => unknown, { text, fail }: Document): Parsed {
  try {
    return { data: parse(text), texts: [] };
  } catch (error) {
    // A parser's message quotes the text around the fault, which may be a secret.
    return fail(`the parse option threw ${error instanceof Error ? error.name : "an error"}`);
  }
}

function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a === b || (a.length === b?.length && a.every((byte, index) => byte === b[index]));
}
