// Like each .ts file here, this is copied into a fresh app as ESM and as CJS, beside a schema.
import assert from "node:assert/strict";
import { at, batch, defineConfig, ValidationError } from "valiconf";
import * as core from "valiconf/core";
import * as bound from "valiconf/zod";
import { schema } from "./schema.js";

const initial = { database: { url: "postgres://localhost/shop", password: "correct horse" } };
const config = defineConfig(schema, { initial });

const heard: number[] = [];
config.server.port.subscribe((port) => heard.push(port));
config.server.port.set(8080);
batch(config, () => at(config, "server.port").set(8081));

assert.throws(
  () => config.server.port.set(70000),
  (error) => {
    assert(error instanceof ValidationError);
    assert.deepEqual([error.path, error.rule, error.actual], ["server.port", "max", 70000]);
    return true;
  },
);
// @ts-expect-error If the declarations did not resolve, this would compile.
assert.throws(() => config.server.port.set("8080"), ValidationError);

const port: number = config.server.port.get();
assert.equal(port, 8081);
assert.deepEqual(heard, [8080, 8081]);

// Entries share one copy of core and of its types.
assert.equal(core.ValidationError, ValidationError);
const defaultPorts: number[] = [
  at(core.defineConfig(schema, { initial }), "server.port").get(),
  core.at(bound.defineConfig(schema, { initial }), "server.port").get(),
];
assert.deepEqual(defaultPorts, [3000, 3000]);
