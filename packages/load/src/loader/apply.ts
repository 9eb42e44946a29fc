import {
  ConfigError,
  commit,
  evaluate,
  type Fault,
  type Judgement,
  originAt,
  rejected,
  report,
  type Task,
} from "@valiconf/core/internal";
import { type Choice, compose } from "./compose.ts";
import { scopesOfChange } from "./increment.ts";
import type { Loader } from "./loader.ts";
import { vetLayers } from "./vet.ts";

const MOST_TRIES = 20;

/**
 * Validates and commits the chosen contents, by default the latest of every source. Gives `false`
 * if the config closed first.
 */
export function* apply(loader: Loader, choose: Choice = (slot) => slot.contents): Task<boolean> {
  const { store, slots, closing, options } = loader;
  const wasOpen = !closing.signal.aborted;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { version } = store;
    const chosen = new Map(slots.map((slot) => [slot, choose(slot)]));
    const scopes = yield* scopesOfChange(loader, chosen);
    const composed = yield* compose(loader, (slot) => chosen.get(slot) ?? []);
    const vet = (judged: Judgement): Task<Fault[]> => vetLayers(loader, composed, judged);
    const mayBeDraft = version ? undefined : options.partial;
    const accepted = yield* evaluate(store, composed.state, scopes, {
      vet: scopes[0] === store.root ? vet : undefined,
      mayBeDraft,
    });
    if (wasOpen && closing.signal.aborted) return false;
    // A synchronous write came in meanwhile, and was not part of what was validated.
    if (store.version !== version) continue;
    for (const content of [...chosen.values()].flat()) content.accepted?.();
    for (const [slot, contents] of chosen) slot.good = contents;
    commit(store, accepted, version ? (keys) => originAt(accepted.state, keys) : undefined);
    return true;
  }
  throw new ConfigError("conflict", `Writes overtook this reload ${MOST_TRIES} times`);
}

/** A change from outside has no caller to throw to. */
export function reportRefusal({ store }: Loader, error: unknown, source: string): void {
  report(store, rejected(store, error, (error as { origin?: never }).origin ?? { source }));
}
