// Takes a driver's module and the name of its class. The working directory starts empty.
import assert from "node:assert/strict";
import { batch, close, history, loadConfigSync, undo } from "valiconf";
import { sqliteStore } from "valiconf/sql";
import { z } from "zod";

const [module, name] = process.argv.slice(2);
const Database = (await import(module))[name];
const schema = z.object({ n: z.number().default(0), text: z.string().default("") });
const load = (database, options) =>
  loadConfigSync(schema, {
    sources: [sqliteStore(database, { history: 2, interval: 5, timeout: 50 })],
    ...options,
  });

// The second connection gives BigInts. Each driver has its own name for that.
const mine = new Database("app.db");
const theirs = new Database("app.db", { readBigInts: true, safeIntegers: true });
const config = load(mine);
const disconnected = Promise.withResolvers();
const onEvent = ({ type }) => type === "disconnected" && disconnected.resolve();
const watcher = load(theirs, { watch: true, onEvent });
const heard = (node) => new Promise((resolve) => node.subscribe(resolve));

const text = "a\0b\ud800😀";
batch(config, () => config.text.set(text), { by: text });
assert.equal(await heard(watcher.text), text);
watcher.n.set(1);
await undo(watcher, 2);
assert.deepEqual(
  (await history(watcher)).map(({ id }) => id),
  [3, 2],
);

theirs.exec(`UPDATE valiconf SET document = '{"n":2}'`);
assert.equal(await heard(watcher.n), 2);

mine.exec("BEGIN IMMEDIATE");
assert.throws(() => config.n.set(3), { code: "refused", message: /has a transaction open/ });
assert.throws(() => watcher.n.set(3), { code: "refused", message: /database is locked/ });
mine.exec("ROLLBACK");
assert.equal(load(mine).n.get(), 2);

theirs.close();
await disconnected.promise;
assert.throws(() => watcher.n.set(3), { code: "refused" });
await close(watcher);
await close(config);
mine.exec("SELECT 1");
console.log("passed");
