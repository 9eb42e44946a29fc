import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const PROGRAM = `
import type { Schema } from "@valiconf/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { loadConfig, type NodeLoadOptions } from "./index.ts";
declare const schema: StandardSchemaV1<{ db: { url: string; ms: number }; peers: { address: string }[] }>;

loadConfig(schema, { renamed: { a: "b.url", b: "db", c: "gone", "p.*.x": "peers.*.ip", "peers.*.ip": "peers.*.address" }, obsolete: { gone: "" } });
loadConfig(schema, { secrets: ["db.url", ["db", "ms"]], renamed: { s: { to: "db.ms", schema, convert: (s) => s * 1000 } } });
const fixed = { secrets: ["db.url"], renamed: { a: "db.url", s: { to: "db.ms" } } } as const;
const loose = { secrets: ["db.url"], renamed: { a: "db.url", s: { to: "db.ms" } } };
loadConfig(schema, fixed);
loadConfig(schema, loose);
loadConfig<typeof schema>(schema, { ...fixed, obsolete: { gone: "" } });
loadConfig<typeof schema, "db.url", "db">(schema, fixed);
export const wrap = <S extends Schema>(given: S, options: NodeLoadOptions<S>) => loadConfig(given, options);

loadConfig(schema, { renamed: { a: "db.ms", b: "db.urll" } });
loadConfig(schema, { renamed: { s: { to: "peers.*.adress", convert: (s) => s * 1000 } }, obsolete: { gone: "" } });
loadConfig(schema, { secrets: ["db.ms", "db.urrl"] });
loadConfig(schema, { secrets: [["db", "urrl"]] });
`;

test("the compiler names a misspelt path, and accepts the rest", { timeout: 60_000 }, () => {
  const file = join(import.meta.dirname, "program.ts");
  const settings = join(import.meta.dirname, "../../../tsconfig.json");
  const { options } = ts.getParsedCommandLineOfConfigFile(settings, {}, ts.sys);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? PROGRAM : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([
    expect.stringMatching(/^Type '"db.urll"' .* Did you mean '"db.url"'/),
    expect.stringMatching(/^Type '"peers.\*.adress"' .*"peers.\*.address"/),
    expect.stringMatching(/^Type '"db.urrl"' .* Did you mean '"db.url"'/),
    expect.stringMatching(/"urrl".*"url"/),
  ]);
});
