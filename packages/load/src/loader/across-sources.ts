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
import type { Content, TextValue, Use } from "../source.ts";
import { refusal } from "../sources/document.ts";

/** A content with the layer that was made of it. */
export type Read = [content: Content, layer: SourceLayer];

/** A content of variables, without the host's copies of the lines in `lower`. */
export function withoutCopies(content: Content, lower: readonly Read[]): Content {
  const files = lower.filter(([{ copies }]) => copies);
  if (!files.length) return content;
  const lines = new Map(
    files.flatMap(([, { texts }]) => texts.map(({ entry }) => [entry.origin?.name, entry])),
  );
  const texts = content.texts?.flatMap((variable): TextValue | [] => {
    const { name = "", file } = variable.origin ?? {};
    const given = variable.raw ?? variable.text;
    const known = file ? [] : files.flatMap(([{ copies }]) => copies?.get(name) ?? []);
    const copy = known.findLast(({ text }) => text === given);
    const line = lines.get(name);
    // A line that sets no key cannot take the variable's place.
    if (!copy || (copy.hasValue && !line)) return variable;
    if (!copy.doubt || (line?.raw ?? line?.text) === given) return [];
    // With its own text in place, no file that it names is read.
    const refused = { text: copy.text, fail: refusal(copy.doubt, { source: "env", name }) };
    const otherwise = variable.otherwise && { ...variable.otherwise, ...refused };
    return { ...variable, ...refused, otherwise };
  });
  return { ...content, texts };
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
export function checkAssumedEnvironment(contents: readonly Content[]): void {
  const asked = contents.findLast(({ environment }) => environment)?.environment;
  for (const { assumed } of contents) {
    if (!asked || !assumed || assumed.name === asked.name) continue;
    if (assumed.present.some((name) => name === asked.name || name === assumed.name)) asked.fail();
  }
}
