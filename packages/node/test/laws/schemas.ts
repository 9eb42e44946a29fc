import fc from "fast-check";
import { mapValues } from "../../../auto/test/invariant/blueprint.ts";
import { field, object, wrapped } from "../../../auto/test/invariant/fields.ts";
import { plain, weighted } from "../../../auto/test/invariant/inputs.ts";

const ofType = (type) => fc.constant({ type });

const leaf = weighted(
  [6, ofType("count")],
  [3, ofType("word")],
  [1, ofType("wordLength")],
  [1, wrapped("doubled", ofType("count"))],
  [1, wrapped("nullable", ofType("count"))],
);

/** A branch may have `a`, as the other may, and a key that is its alone. */
function branch(tag, ownKey, child) {
  const fields = {
    tag: fc.constant({ type: "literal", value: tag }),
    a: field(ofType("count")),
    [ownKey]: field(child),
  };
  return plain({
    type: fc.constant("object"),
    fields: plain(fields, { requiredKeys: tag === "x" ? ["tag", ownKey] : ["tag"] }),
    isStrict: fc.boolean(),
  });
}

function tagged(child) {
  const branches = fc.tuple(branch("x", "b", child), branch("y", "c", child));
  return plain({ type: fc.constant("tagged"), branches });
}

function parts(depth) {
  if (depth === 0) return leaf;
  const child = parts(depth - 1);
  const container = weighted(
    [5, object(child)],
    [2, plain({ type: fc.constant("record"), item: child })],
    [2, plain({ type: fc.constant("array"), item: child })],
    [3, tagged(child)],
  );
  return weighted(
    [6, leaf],
    [14, container],
    [5, wrapped("nullable", container)],
    [1, wrapped("refined", container)],
    [1, wrapped("doubled", container)],
    [1, wrapped("reshaped", container)],
  );
}

const mayBeLeftOut = ({ type }) => type === "optional" || type === "default";

export const needsInput = ({ fields }) => !Object.values(fields).every(mayBeLeftOut);

function needingNoInput(root) {
  const optional = (inner) => (mayBeLeftOut(inner) ? inner : { type: "optional", inner });
  return { ...root, fields: mapValues(root.fields, optional) };
}

const roots = fc.oneof(object(parts(1)), object(parts(2)));

/** Blueprints of whole configs. */
export const blueprints = weighted([2, roots], [1, roots.map(needingNoInput)]);
