import { nearest, perObject } from "@valiconf/core/loader";
import type { SourceContext } from "@valiconf/load";
import { type Answer, callResolver } from "./resolvers.ts";

/** The sources that are read together share their answers, and no later load sees them. */
const answersIn = /* @__PURE__ */ perObject(
  (_round: object) => new Map<string, Answer | Promise<Answer>>(),
);

/** Not empty, so that `${NAME:-fallback}` does not turn to a fallback that it will not need. */
const STAND_IN: Answer = { text: "…" };

/**
 * The references that one source meets in one load. Expansion cannot wait, so it first runs with
 * stand-ins, which starts every fetch, and then runs again once the answers are in.
 */
export class References {
  private readonly awaited: Promise<unknown>[] = [];
  private readonly answers: Map<string, Answer | Promise<Answer>>;

  constructor(private readonly context: SourceContext) {
    this.answers = answersIn(context.round);
  }

  /** The resolver of that name, or else one that it may be a misspelling of. */
  nearestResolver(name: string): string | undefined {
    const names = Object.keys(this.context.resolvers ?? {});
    return names.includes(name) ? name : nearest(name, names);
  }

  ask(name: string, reference: string): Answer {
    const key = `${name}:${reference}`;
    const answer = this.answers.get(key) ?? callResolver(this.context, name, reference);
    this.answers.set(key, answer);
    if (!(answer instanceof Promise)) return answer;
    this.awaited.push(answer.then((settled) => this.answers.set(key, settled)));
    return STAND_IN;
  }

  /** Gives `first` if no stand-in went into it, and else what `again` makes of the answers. */
  settle<T>(first: T, again: () => T): T | Promise<T> {
    if (!this.awaited.length) return first;
    return Promise.all(this.awaited.splice(0)).then(() => this.settle(again(), again));
  }
}
