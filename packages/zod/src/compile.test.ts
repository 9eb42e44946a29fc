// This import changes every schema made after it, so it has a test file to itself.
import "zod/compile";
import { expect, test } from "vitest";
import { z } from "zod";
import { zodAdapter } from "./adapter.ts";

test("an async refinement is waited for under zod/compile", async () => {
  const host = z.string().superRefine(async (text, context) => {
    if (!text) context.addIssue("no host");
  });
  const { validate } = zodAdapter(z.object({ host, port: z.number() }));
  expect(await validate({ host: "db", port: 1 })).toEqual({ value: { host: "db", port: 1 } });
  expect(await validate({ host: "", port: 1 })).toMatchObject({ issues: [{ message: "no host" }] });
});
