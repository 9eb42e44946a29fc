import { formatPath, type Keys, parsePath } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import type { Secrets } from "../errors/mask.ts";
import { childShape } from "./navigate.ts";
import type { Shape } from "./shape.ts";

/** What to mask in a config's output, and in its input. */
export interface SecretPaths {
  output: Secrets;
  input: Secrets;
}

export function secretPaths(option: readonly (string | Keys)[] = [], root: Shape): SecretPaths {
  const output = option.map(parsePath);
  return { output, input: inputSecrets(output, root) };
}

/**
 * The paths to mask in input. A secret that only a transform's output has could come from any of
 * that transform's input. One that cannot exist at all is a slip that would leave the real one showing.
 */
function inputSecrets(secrets: Secrets, root: Shape): Secrets {
  return secrets.map((path) => {
    let shape = root;
    let transform: number | undefined;
    for (const [depth, key] of path.entries()) {
      if (!shape.transparent) transform ??= depth;
      const child = childShape(shape, key) ?? (key === "*" && childShape(shape, 0));
      if (child) shape = child;
      else if (key === "*") break;
      else if (transform !== undefined) return path.slice(0, transform);
      else
        throw new ConfigError("invalid_option", `secrets: the schema has no ${formatPath(path)}`);
    }
    return path;
  });
}
