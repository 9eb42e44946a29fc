// A marker is put in a secret, the file is damaged as people damage files, and every output is searched.
import { inspect } from "node:util";
import { createSecrets, shapeOf } from "@valiconf/core/loader";
import { dotenv, explain, file, redact, values } from "@valiconf/node";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { autoAdapter } from "../../auto/src/adapter.ts";
import { sandbox } from "../../node/test/sandbox.ts";
import { described } from "../../node/test/schema-libraries.ts";
import { errorData, errorText } from "../src/output/problems.ts";

afterEach(() => vi.restoreAllMocks());

const MARKER = "Zq7Marker9";
const secrets = ["db.password", "users.*.token"];
const good = { db: { host: "h", password: "p", port: 1 }, users: [] };

const FILES = {
  "a.yaml": (secret) =>
    `db:\n  host: h\n  password: ${secret}\n  port: 1\nusers:\n  - token: ${secret}\n    name: a\n`,
  "flow.yaml": (secret) => `db: { host: "h", password: ${secret}, port: 1 }\n`,
  "a.json": (secret) =>
    `{\n"db": {\n"host": "h",\n"password": "${secret}",\n"port": 1\n},\n"users": [\n{ "name": "a", "token": "${secret}" }\n]\n}\n`,
  "a.toml": (secret) =>
    `[db]\nhost = "h"\npassword = "${secret}"\nport = 1\n[[users]]\nname = "a"\ntoken = "${secret}"\n`,
  "a.ini": (secret) => `[db]\nhost = h\npassword = ${secret}\nport = 1\n`,
  ".env": (secret) =>
    `APP_DB_HOST="h"\nAPP_DB_PORT=1\nAPP_DB_PASSWORD="${secret}"\nAPP_USERS_0_TOKEN=${secret}\n`,
};

const SECRETS = [
  MARKER,
  `ab\\U${MARKER}`,
  `a,${MARKER}`,
  `*${MARKER}`,
  `!${MARKER}`,
  `a"${MARKER}`,
  `a\n${MARKER}==`,
  `$${MARKER}`,
  `a #${MARKER}`,
  `{${MARKER}}`,
];

/** Each takes a line and gives what is typed in its place. */
const SLIPS = [
  (line) => line,
  () => "",
  (line) => line + line,
  (line) => `  ${line}`,
  (line) => line.trimStart(),
  (line) => `\t${line}`,
  (line) => line.replace("\n", " "),
  (line) => line.replace(/[:=]/, ""),
  (line) => line.replace(": ", ":"),
  (line) => line.replace("- ", "  "),
  (line) => line.replace(/"(?=,?\n)/, ""),
  (line) => line.replaceAll('"', ""),
  (line) => line.replace(/[[{,]/, ""),
  (line) => line.replace(/ssw|oke|db/i, (part) => [...part].reverse().join("")),
];

const damage = fc.record({
  secret: fc.constantFrom(...SECRETS),
  line: fc.nat(10),
  slip: fc.nat(SLIPS.length - 1),
  library: fc.constantFrom(...described),
  unknownKeys: fc.constantFrom("warn", "error"),
  isOverridden: fc.boolean(),
});

async function outputsFor(box, name, { secret, line, slip, library, unknownKeys, isOverridden }) {
  const lines = FILES[name](secret).split(/(?<=\n)/);
  const text = lines.with(line % lines.length, SLIPS[slip](lines[line % lines.length])).join("");
  const path = box.write(name, text);
  const { s, schemaOf } = library;
  const schema = schemaOf({
    db: s.object({ host: s.oneOf(["h"]), password: s.string(), port: s.number() }),
    users: s.optional(s.array(s.object({ name: s.optional(s.oneOf(["a"])), token: s.string() }))),
  });
  const source = name === ".env" ? dotenv(path, { prefix: "APP" }) : file(path);
  const sources = [source, ...(isOverridden ? [values(good)] : [])];
  const outputs = [text.replaceAll(MARKER, "…")];
  try {
    const config = await box.load(schema, { sources, secrets, unknownKeys });
    outputs.push(
      config,
      `${config}`,
      redact(config),
      explain(config),
      explain(config.db),
      explain(config.db.port),
    );
  } catch (error) {
    const paths = secrets.map((each) => each.split("."));
    const hidden = createSecrets(paths, shapeOf(schema, autoAdapter));
    outputs.push(error, errorData(error), errorText(error, hidden, process.stdout));
  }
  return [...outputs, box.events.splice(0)];
}

test.each(Object.keys(FILES))("%s: no slip shows the secret", async (name) => {
  const debug = vi.spyOn(console, "error").mockImplementation(() => {});
  const box = sandbox({}, { DEBUG: "valiconf" });
  const outcomes = new Set();
  const property = fc.asyncProperty(damage, async (damaged) => {
    const outputs = await outputsFor(box, name, damaged);
    outcomes.add(outputs[1] instanceof Error ? outputs[1].code : "loaded");
    const shown = inspect([outputs, debug.mock.calls.splice(0)], {
      depth: null,
      maxStringLength: null,
    });
    const leaks = shown.split("\n").filter((line) => /Zq7Marke/i.test(line));
    expect(leaks, outputs[0]).toEqual([]);
  });
  await fc.assert(property, { seed: 20261219, numRuns: Number(process.env.SECRET_RUNS ?? 150) });
  expect([...outcomes].sort()).toEqual(["load", "loaded", "validation"]);
});
