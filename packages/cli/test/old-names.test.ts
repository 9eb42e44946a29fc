import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { project } from "./project.ts";

test("check lists old names, and fails on them only with --strict", async () => {
  const { valiconf, json } = project({
    "valiconf.config.ts": `import { z } from "zod";
      export default { name: "app", schema: z.object({ name: z.string() }), renamed: { host: "name" } };`,
    "config/staging.yaml": "host: a\n",
    "config/production.yaml": "name: b\n",
  });
  const warning = "config/staging.yaml:1:7: host has been renamed: write name instead";
  const err = expect.stringContaining(warning);
  expect(await valiconf("check -e staging")).toMatchObject({ code: 0, err });
  expect(await valiconf("check -e staging --strict")).toMatchObject({ code: 1, err });
  expect(await json("check --all-envs --strict")).toEqual({
    ok: false,
    environments: [
      { environment: "production", ok: true, warnings: [] },
      { environment: "staging", ok: false, warnings: [warning] },
    ],
  });
});

const CHANGED = {
  "valiconf.config.ts": `import { z } from "zod";
    const schema = z.object({
      server: z.object({ name: z.string(), token: z.string().default("hunter2") }),
      peers: z.array(z.object({ address: z.string() })),
      ms: z.number(),
      tls: z.object({ on: z.boolean() }).meta({ deprecated: true }),
    });
    export default { schema, secrets: ["server.token"], obsolete: { "legacy.mode": "No | effect" }, renamed: {
      host: "web.name", web: "server", key: "server.token", "peers.*.ip": "peers.*.address",
      "nodes.*.at": "peers.*.address", seconds: { to: "ms", convert: (s) => s * 1000 },
    } };`,
};

test("the JSON Schema takes old keys, and flags them", async () => {
  const { out } = await project(CHANGED).valiconf("generate json-schema");
  const schema = JSON.parse(out);
  const accepts = new Ajv({ strict: false }).compile(schema);
  const old = [
    { host: "a", web: { token: "b" }, seconds: "5s", legacy: { mode: 1 } },
    { peers: [{ ip: "a" }], nodes: [{ at: "b" }] },
  ];
  expect(old.filter((layer) => !accepts(layer))).toEqual([]);
  const wrong = [
    { host: 1 },
    { web: { nmae: "a" } },
    { peers: [{ ip: 1 }] },
    { legacy: { other: 1 } },
  ];
  expect(wrong.filter((layer) => accepts(layer))).toEqual([]);
  expect(schema.properties).toMatchObject({
    host: { deprecated: true, deprecationMessage: "Renamed: write server.name instead" },
    tls: { deprecated: true, deprecationMessage: "Deprecated" },
  });
  expect(schema.properties.server.deprecated).toBeUndefined();
  expect(out).toContain("Obsolete, and ignored: No | effect");
  expect(out).not.toContain("hunter2");
});

test("the reference lists old keys, and the .env.example does not", async () => {
  const { valiconf } = project(CHANGED);
  const { out } = await valiconf("generate docs");
  expect(out).toContain("| `TLS_ON` | (deprecated) |");
  expect(out).toContain("| `legacy.mode` | Obsolete, and ignored: No \\| effect |");
  expect(out).toContain("| `seconds` | Renamed: write ms instead, and convert the value |");
  expect((await valiconf("generate env")).out.match(/\w+(?==)/g)).toEqual([
    "SERVER_NAME",
    "SERVER_TOKEN",
    "PEERS",
    "MS",
    "TLS_ON",
  ]);
});
