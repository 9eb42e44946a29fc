// What no source can know alone. Each content says what it saw, and this decides.
import {
  allSecretsOf,
  holdsSecrets,
  isSecret,
  type Stack,
  type Store,
  secretsAt,
} from "@valiconf/core/loader";
import { type SourceLayer, secretPathOf } from "../layers/source-layer.ts";
import type { BuiltInContent, BuiltInText, Use } from "../sources/built-in-source.ts";
import { refusal } from "../sources/document.ts";

/** A content with the layer that was made of it. */
export type Read = [content: BuiltInContent, layer: SourceLayer];

/** The environment without the host's copies of the .env lines in `lower`. */
export function withoutCopies(content: BuiltInContent, lower: readonly Read[]): BuiltInContent {
  const files = lower.filter(([{ copiesOf }]) => copiesOf);
  if (!content.textsAfter || !files.length) return content;
  const lines = new Map(
    files.flatMap(([, { texts }]) => texts.map(({ entry }) => [entry.origin?.name, entry])),
  );
  const judge = (name: string, variable: BuiltInText): BuiltInText | undefined => {
    const copies = files.flatMap(([{ copiesOf }]) => copiesOf?.get(name) ?? []);
    const copy = copies.findLast(({ text }) => text === variable.text);
    const line = lines.get(name);
    // A line that sets no key cannot take the variable's place.
    if (!copy || (copy.hasValue && !line)) return variable;
    if (!copy.doubt || line?.text === variable.text) return undefined;
    return { ...variable, fail: refusal(copy.doubt, { source: "env", name }) };
  };
  return { ...content, texts: content.textsAfter(judge) };
}

/** A value that `${NAME}` went into is a secret if NAME sets one. */
export function markBuiltSecrets(store: Store, stack: Stack, layers: readonly SourceLayer[]): void {
  const texts = layers.flatMap((layer) => layer.texts);
  const used = usersByName(texts.flatMap(({ entry }) => entry.uses ?? []));
  if (!used.size) return;
  const secrets = allSecretsOf(store, "input", stack);
  const names = new Set<string>();
  for (const { entry, keys } of texts) {
    const name = entry.origin?.name ?? "";
    const here = used.has(name) && secretsAt(secrets, keys);
    if (here && (isSecret(here, entry.text) || holdsSecrets(here))) names.add(name);
  }
  // A set's loop also visits what is added to it.
  for (const name of names) for (const user of used.get(name) ?? []) names.add(user);
  for (const layer of layers) {
    for (const text of layer.texts) {
      const { entry } = text;
      if (entry.secret || !entry.uses?.some(({ name }) => names.has(name))) continue;
      // The mark stays on the text, which still holds the secret if NAME goes away.
      entry.secret = true;
      layer.secrets = [...(layer.secrets ?? []), secretPathOf(text)];
    }
  }
}

/** Each variable that is used at any depth, with the variables that it went into. */
function usersByName(direct: readonly Use[]): Map<string, string[]> {
  const users = new Map(direct.map(({ name }): [string, string[]] => [name, []]));
  const all = new Set(direct);
  for (const { name, uses = [] } of all) {
    for (const inner of uses) {
      if (!users.has(inner.name)) users.set(inner.name, []);
      users.get(inner.name)?.push(name);
      all.add(inner);
    }
  }
  return users;
}

/** The files are chosen before .env is read, so its NODE_ENV comes too late. */
export function checkNodeEnv(contents: readonly BuiltInContent[]): void {
  const asked = contents.findLast(({ nodeEnv }) => nodeEnv)?.nodeEnv;
  for (const { assumed } of contents) {
    if (!asked || !assumed || assumed.name === asked.name) continue;
    if (assumed.present.some((name) => name === asked.name || name === assumed.name)) asked.fail();
  }
}
