// What an open config holds, and the way between that and the text that a user types or reads.
import { type Issue, redact } from "@valiconf/core";
import {
  inputAt,
  inputOrDefault,
  maskInput,
  NO_INPUT,
  placeOf,
  problemsOf,
  refuseWrite,
  runAsync,
  secretsOf,
  shapeAt,
  stackOf,
} from "@valiconf/core/loader";
import { choose, revive, type SourceLayer } from "@valiconf/load";
import type { Node } from "./paths.ts";

/** The merged input of all sources. */
export function inputIn(config: Node): unknown {
  return inputAt(stackOf(placeOf(config).store));
}

/** The layer that writes go to. It has a source's fields only if a source saves. */
export function writtenLayer(config: Node): Partial<SourceLayer> {
  return stackOf(placeOf(config).store).written;
}

/** What the store holds, with its old keys where they stand. */
export function storedData(config: Node): unknown {
  const { data, moved } = writtenLayer(config);
  return moved?.given ?? data;
}

/** What is wrong in a draft or a config that was opened for repair, or nothing if all is well. */
export function problemsIn(config: Node): readonly Issue[] | undefined {
  const problems = problemsOf(placeOf(config).store);
  return problems.length ? problems : undefined;
}

/** Converts typed text as a variable's is converted. */
export async function fromText(node: Node, text: string): Promise<unknown> {
  const { store, keys } = placeOf(node);
  const stack = stackOf(store);
  const known = inputAt(stack);
  // The same change may switch a union to the branch that has this key.
  const shape = shapeAt(stack.shape, keys, known) ?? shapeAt(stack.shape, keys);
  const chosen = await runAsync(
    choose({ entry: { text }, repeats: [], keys, shape }, stack.shape, known),
  );
  if (shape?.kind === "boolean" && typeof chosen === "string") {
    // A coercing schema would take any text for true.
    throw refuseWrite(store, { keys, rule: "type", expected: "boolean", actual: text });
  }
  return shape?.validate && typeof chosen === "object"
    ? runAsync(revive(chosen, shape, undefined, []))
    : chosen;
}

/** The value in the form that `set` takes, and the same with its secrets masked. */
export function inputOf(node: Node): [input: unknown, masked: unknown] {
  const { store, keys } = placeOf(node);
  const input = inputOrDefault(stackOf(store), keys);
  // Zod 4 gives a default as output, and then that is all there is to show.
  if (input === undefined || input === NO_INPUT) return [node.get(), redact(node)];
  return [input, maskInput(secretsOf(store, "input"), keys, input, "saved")];
}

/** The output, or else the input that the schema has refused. Secrets are masked. */
export function shownValue(node: Node): unknown {
  if (node.get() !== undefined) return redact(node);
  const { store, keys } = placeOf(node);
  const secrets = secretsOf(store, "input");
  const input = maskInput(secrets, keys, inputAt(stackOf(store), keys), "saved");
  return maskInput(secrets, keys, input, "refused");
}
