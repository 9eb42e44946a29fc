import { isContainer, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import {
  createSecrets,
  holdsSecrets,
  REVEALED,
  type Secrets,
  secretsAt,
} from "../schema/secrets.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { mask } from "../validation/mask.ts";
import { redactedAt } from "../validation/redact.ts";
import { scrubber } from "../validation/scrub.ts";
import type { IssueContext } from "../validation/to-issue.ts";
import { type Store, storeOf } from "./store.ts";

/** Those to mask in what is shown. */
export function secretsOf(store: Store, side: Side, stack: Stack = store.stack): Secrets {
  return store.showsSecrets ? REVEALED : allSecretsOf(store, side, stack);
}

type Side = keyof Store["secretPaths"];

/** Those that the options name, that the schema declares, and that a source has marked. */
export function allSecretsOf(store: Store, side: Side, stack: Stack): Secrets {
  const layers = [...stack.below, stack.written, ...stack.above];
  const marked = layers.flatMap((layer) => layer.secrets ?? []);
  return createSecrets([...store.secretPaths[side], ...marked], store.shape);
}

/** A cell's output with its secrets masked. */
export function redacted(cell: Cell): unknown {
  return redactedPath(storeOf(cell), keysOf(cell));
}

function redactedPath(store: Store, keys: Keys): unknown {
  return redactedAt(secretsOf(store, "output"), () => inputAt(store.stack), read(store.root), keys);
}

/** What it takes to word an issue about `stack`. */
export function issueContext(
  store: Store,
  stack: Stack = store.stack,
  setPaths: readonly Keys[] = [],
  output?: unknown,
): IssueContext {
  const secrets = secretsOf(store, "input", stack);
  const hasSecrets = holdsSecrets(secrets);
  let whole: unknown;
  const input = (): unknown => {
    whole ??= inputAt(stack);
    return whole;
  };
  let scrub: ((text: string) => string) | undefined;
  const makeScrubber: IssueContext["makeScrubber"] = () => {
    scrub ??= scrubber(secretsOf(store, "output", stack), [input(), read(store.root), output]);
    return scrub;
  };
  return { stack, input, secrets, hasSecrets, setPaths, makeScrubber };
}

/** Whether a secret is or could be at, under or above a path, or a transform has quoted one there. */
export function holdsSecret(store: Store, keys: Keys): boolean {
  if (holdsSecrets(secretsAt(secretsOf(store, "output"), keys))) return true;
  return !equal(redactedPath(store, keys), valueAt(read(store.root), keys));
}

/** Each secret leaf that has a value, as input and as output. */
export function secretValues(store: Store): { keys: Keys; value: unknown }[] {
  const found: { keys: Keys; value: unknown }[] = [];
  const visit = (secrets: Secrets, value: unknown, keys: Keys): void => {
    if (isContainer(value)) {
      for (const key of Object.keys(value))
        visit(secretsAt(secrets, [key]), value[key], [...keys, key]);
    } else if (value != null) {
      const values: unknown[] = [];
      mask(secrets, value, values);
      found.push(...values.map((secret) => ({ keys, value: secret })));
    }
  };
  visit(secretsOf(store, "input"), inputAt(store.stack), []);
  visit(secretsOf(store, "output"), read(store.root), []);
  return found;
}
