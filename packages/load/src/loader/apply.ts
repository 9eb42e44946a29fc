import {
  commit,
  evaluate,
  type Fault,
  type Judgement,
  originAt,
  rejected,
  report,
  type Task,
  undisturbed,
} from "@valiconf/core/internal";
import type { Content } from "../source.ts";
import { type Choice, compose } from "./compose.ts";
import { scopesOfChange } from "./increment.ts";
import type { Loader, Slot } from "./loader.ts";
import { vetLayers } from "./vet.ts";

/**
 * Validates and commits the chosen contents, by default the latest of every source. Gives `false`
 * if the config closed first.
 */
export function* apply(loader: Loader, choose: Choice = (slot) => slot.contents): Task<boolean> {
  const { store, slots, closing, options } = loader;
  const wasOpen = !closing.signal.aborted;
  const isFirst = !store.version;
  let chosen = new Map<Slot, readonly Content[]>();
  const accepted = yield* undisturbed(store, function* () {
    chosen = new Map(slots.map((slot) => [slot, choose(slot)]));
    const scopes = yield* scopesOfChange(loader, chosen);
    const composed = yield* compose(loader, (slot) => chosen.get(slot) ?? []);
    const vet = (judged: Judgement): Task<Fault[]> => vetLayers(loader, composed, judged);
    return yield* evaluate(store, composed.state, scopes, {
      vet: scopes[0] === store.root ? vet : undefined,
      mayBeDraft: isFirst ? options.partial : undefined,
    });
  });
  if (wasOpen && closing.signal.aborted) return false;
  for (const content of [...chosen.values()].flat()) content.accepted?.();
  for (const [slot, contents] of chosen) slot.good = contents;
  commit(store, accepted, isFirst ? undefined : (keys) => originAt(accepted.state, keys));
  return true;
}

/** A change from outside has no caller to throw to. */
export function reportRefusal({ store }: Loader, error: unknown, source: string): void {
  report(store, rejected(store, error, (error as { origin?: never }).origin ?? { source }));
}
