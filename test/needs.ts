import { test } from "vitest";

/** `test` if the tool is there. If not, the tests are skipped aloud, or fail where all must run. */
export function testNeeding(tool, isThere, howToGet) {
  if (isThere) return test;
  if (process.env.VALICONF_TEST_ALL) throw new Error(`${tool} is missing. ${howToGet}`);
  process.stderr.write(`\nSKIPPED: the tests that need ${tool}. ${howToGet}\n\n`);
  return test.skip;
}
