// An ESM app with a CJS dependency loads both builds. Each must accept the other's nodes and errors.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "valiconf";
import { schema } from "./schema.mjs";

const cjs = createRequire(import.meta.url)("valiconf");
assert.notEqual(cjs.ValidationError, esm.ValidationError, "expected two separate copies");

for (const [maker, user] of [
  [esm, cjs],
  [cjs, esm],
]) {
  const config = maker.defineConfig(schema, {
    initial: { database: { url: "postgres://localhost/shop", password: "correct horse" } },
    secrets: ["database.password"],
  });
  const { port } = config.server;

  assert.throws(
    () => port.set(70000),
    (error) =>
      error instanceof user.ValidationError &&
      error instanceof user.ConfigError &&
      !(error instanceof user.AsyncRequiredError),
  );

  assert.equal(user.at(config, "server.port"), port);
  user.batch(config, () => port.set(8080));
  assert.equal(user.explain(port).value, 8080);
  await user.batchAsync(config, () => port.set(8081));
  assert.equal(port.get(), 8081);
  user.reset(port);
  assert.equal(port.get(), 3000);
  assert.equal(user.has(port), true);
  assert.doesNotMatch(JSON.stringify(user.redact(config)), /horse/);
  user.validate(config);
}
