import { ConfigError } from "@valiconf/core";
import { perObject } from "@valiconf/core/loader";
import {
  LONGEST_DELAY,
  mustLoadAsync,
  type Resolver,
  type SourceContext,
  tooLarge,
} from "@valiconf/load";

/** What came of asking a resolver. A `reason` holds nothing that the resolver saw. */
export type Answer = { text: string } | { reason: string };

const DEFAULT_TIMEOUT = 10_000;

export function checkResolvers(resolvers: unknown = {}, timeout: unknown = DEFAULT_TIMEOUT): void {
  const refuse = (message: string): never => {
    throw new ConfigError("invalid_option", message);
  };
  if (typeof resolvers !== "object" || !resolvers || Array.isArray(resolvers)) {
    refuse("resolvers must be an object of functions, such as { vault: (reference) => text }");
  }
  for (const [name, resolver] of Object.entries(resolvers as object)) {
    if (typeof resolver !== "function") refuse(`resolvers.${name} must be a function`);
    if (!/^[A-Za-z_]\w*$/.test(name)) {
      refuse(`The resolver "${name}" needs a name like a variable's: letters, digits and _`);
    }
  }
  if (typeof timeout !== "number" || !(timeout > 0 && timeout <= LONGEST_DELAY)) {
    refuse(`resolverTimeout must be a number of milliseconds, from 1 to ${LONGEST_DELAY}`);
  }
}

/** The calls of one config that are under way. They share one listener, as Node warns of eleven. */
const callsUntil = /* @__PURE__ */ perObject((closing: AbortSignal) => {
  const calls = new Set<AbortController>();
  closing.addEventListener("abort", () => {
    for (const call of calls) call.abort(closing.reason);
  });
  return calls;
});

/** Stays synchronous if the resolver is. The promise never rejects. */
export function callResolver(
  context: SourceContext,
  name: string,
  reference: string,
): Answer | Promise<Answer> {
  if (context.signal.aborted) return { reason: "the config is closed" };
  const resolver = context.resolvers?.[name] as Resolver;
  const call = new AbortController();
  let result: unknown;
  try {
    result = resolver(reference, { signal: call.signal });
  } catch (error) {
    return failureOf(error);
  }
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") {
    return answerOf(result, context);
  }
  const answer = Promise.resolve(result).then((value) => answerOf(value, context), failureOf);
  if (!context.sync) return inTime(answer, call, context);
  call.abort();
  throw mustLoadAsync(`The resolver ${name}`);
}

/** Does not count on the resolver to heed its signal. */
function inTime(
  answer: Promise<Answer>,
  call: AbortController,
  { signal, resolverTimeout = DEFAULT_TIMEOUT }: SourceContext,
): Promise<Answer> {
  const calls = callsUntil(signal).add(call);
  const timer = setTimeout(() => call.abort(), resolverTimeout);
  const givenUp = new Promise<Answer>((resolve) => {
    const reason = `no answer within ${resolverTimeout} ms (the resolverTimeout option)`;
    call.signal.addEventListener("abort", () => resolve({ reason }));
  });
  return Promise.race([givenUp, answer]).finally(() => {
    clearTimeout(timer);
    calls.delete(call);
  });
}

function answerOf(value: unknown, { maxBytes }: SourceContext): Answer {
  if (value === undefined || value === null) return { reason: "the resolver found nothing" };
  if (typeof value !== "string") {
    return { reason: `the resolver must give text, and gave a value of type ${typeof value}` };
  }
  return Buffer.byteLength(value) > maxBytes ? { reason: tooLarge(maxBytes) } : { text: value };
}

/** A client's error may hold its token, and that of `JSON.parse` quotes the secret itself. */
function failureOf(error: unknown): Answer {
  if (error instanceof ConfigError) return { reason: error.message };
  const { name, code, cause, status, response } = Object(error);
  const signs = [name, code ?? cause?.code, status ?? response?.statusCode ?? response?.status]
    .filter((sign) => typeof sign === "string" || typeof sign === "number")
    .filter((sign) => /^([A-Za-z_]{1,60}|\d{3})$/.test(String(sign)));
  const kind = signs.join(" ") || "an error";
  return {
    reason: `the resolver threw ${kind} (its message is withheld, as it may quote a secret)`,
  };
}
