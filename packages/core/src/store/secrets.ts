import { isContainer, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { keysOf } from "../data/keys.ts";
import type { ValidationError } from "../errors/validation-error.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { createSecrets, holdsSecrets, type Secrets, secretsAt } from "../schema/secrets.ts";
import { type Cell, read } from "../tree/cell.ts";
import { mask } from "../validation/mask.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { redactedAt } from "../validation/redact.ts";
import { scrubber } from "../validation/scrub.ts";
import { toError } from "../validation/to-error.ts";
import type { IssueContext } from "../validation/to-issue.ts";
import { type Store, storeOf } from "./store.ts";

/** Those to mask in what is shown. */
export function secretsOf(store: Store, side: Side, stack: Stack = store.stack): Secrets {
  return store.revealed ?? allSecretsOf(store, side, stack);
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

export function redactedPath(
  store: Store,
  keys: Keys,
  stack: Stack = store.stack,
  output: unknown = read(store.root),
): unknown {
  return redactedAt(secretsOf(store, "output", stack), () => inputAt(stack), output, keys);
}

/** The error for `issues`. `setPaths` are what the change set, and `output` what it would have shown. */
export function refusal(
  store: Store,
  issues: readonly RawIssue[],
  setPaths: readonly Keys[],
  stack: Stack = store.stack,
  output?: unknown,
): ValidationError {
  return toError(issues, issueContext(store, stack, setPaths, output));
}

/** What it takes to word an issue about `stack`. */
export function issueContext(
  store: Store,
  stack: Stack,
  setPaths: readonly Keys[],
  output?: unknown,
): IssueContext {
  const secrets = secretsOf(store, "input", stack);
  let whole: unknown;
  const input = (): unknown => {
    whole ??= inputAt(stack);
    return whole;
  };
  let scrubSecrets: IssueContext["scrub"] | undefined;
  const scrub = (text: string): string => {
    scrubSecrets ??= scrubber(secretsOf(store, "output", stack), [
      input(),
      read(store.root),
      output,
    ]);
    return scrubSecrets(text);
  };
  return { stack, input, secrets, setPaths, scrub, ...store.sourceWording };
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
