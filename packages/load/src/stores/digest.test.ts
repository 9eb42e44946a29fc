import { createSecrets } from "@valiconf/core/loader";
import fc from "fast-check";
import { expect, test } from "vitest";
import { digestChange, digestOf } from "./digest.ts";

const key = fc.constantFrom("a", "b", "pin", "password");
const leaf = fc.constantFrom(1, 2, "1", null, "postgres://a:one@db", "postgres://a:two@db");
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaf, tie("object"), fc.array(tie("value"), { maxLength: 2 })),
  object: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
}));

test.each([[[]], [[["pin"], ["a", "*", "b"]]]])(
  "a digest and a change add up to the next digest, with the secrets %j",
  (paths) => {
    const secrets = createSecrets(paths, { kind: "unknown" });
    const addsUp = fc.property(fc.option(object, { nil: undefined }), object, (before, edits) => {
      for (const after of [edits, { ...before, ...edits }]) {
        const sum = digestOf(before, secrets) + digestChange(before, after, secrets);
        expect(sum >>> 0).toBe(digestOf(after, secrets));
      }
    });
    fc.assert(addsUp, { seed: 1, numRuns: 1000 });
  },
);
