import { renameSync, rmSync, symlinkSync } from "node:fs";
import {
  ConfigNotFoundError,
  dotenv,
  env,
  explain,
  redact,
  secretsDirectory,
} from "@valiconf/node";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { failure, sandbox } from "../../test/sandbox.ts";

const db = z.object({ password: z.string().optional(), port: z.number().optional() });
const schema = z.object({ db: db.optional() });
const load = (box, options = {}) =>
  box.load(schema, { sources: [secretsDirectory(box.path("run"), options)] });
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });
const NOT_TEXT = new Uint8Array([0xc3, 0x28, 0xff]);

test.each(["db_password", "DB_PASSWORD", "db-password", "db.password", "db__password"])(
  "%s sets db.password, as a secret",
  async (name) => {
    const box = sandbox({ [`run/${name}`]: " ${HOME}\n\n" });
    const config = await load(box);
    expect(config.get()).toEqual({ db: { password: " ${HOME}\n" } });
    expect(redact(config)).toEqual({ db: { password: "[secret]" } });
    expect(explain(config.db.password).origin.file).toBe(box.path(`run/${name}`));
  },
);

test("text is converted, and not quoted when it is refused", async () => {
  expect((await load(sandbox({ "run/db": { port: 1 } }))).get()).toEqual({ db: { port: 1 } });
  const error = await failure(load(sandbox({ "run/db_port": "hunter2" })));
  expect(error.path).toBe("db.port");
  expect(error.message).not.toContain("hunter2");
});

test("passes over what is empty, hidden, a folder or another program's", async () => {
  const files = {
    "run/db_port": "\n",
    "run/.db_password": "a",
    "run/db/a": "a",
    "run/jks": NOT_TEXT,
  };
  const box = sandbox(files);
  expect((await load(box)).get()).toEqual({});
  expect(box.warnings()).toEqual([]);
  const file = box.write("run/db_password", NOT_TEXT);
  expect((await failure(load(box))).origin.file).toBe(file);
});

test("a prefix chooses the files, and a misspelt one draws a warning", async () => {
  const box = sandbox({
    "run/MY-APP_db_port": "1",
    "run/my_app_db_passwd": "a",
    "run/db_password": "b",
  });
  expect((await load(box, { prefix: "my_app" })).get()).toEqual({ db: { port: 1 } });
  expect(box.warnings()).toEqual([expect.stringContaining("did you mean my_app_db_password?")]);
});

test("a missing folder is an error unless it is optional", async () => {
  expect(await failure(load(sandbox()))).toBeInstanceOf(ConfigNotFoundError);
  expect(await failure(load(sandbox({ run: "a file" })))).toBeInstanceOf(ConfigNotFoundError);
  expect((await load(sandbox(), { optional: true })).get()).toEqual({});
});

describe.each([
  ["secretsDirectory", (box) => secretsDirectory(box.path("run"))],
  ["_FILE in the environment", () => env({ prefix: "APP" })],
  ["_FILE in .env", (box) => dotenv(box.path(".env"))],
])("under watch, from %s", (_, sourceIn) => {
  const watch = (box) => {
    vi.stubEnv("APP_DB_PASSWORD_FILE", box.path("run/db_password"));
    box.write(".env", `DB_PASSWORD_FILE=${box.path("run/db_password")}`);
    return box.load(schema, { sources: [sourceIn(box)], watch: true });
  };

  test("a rewritten secret arrives, also after it was gone", async () => {
    const box = sandbox({ "run/db_password": "one" });
    const config = await watch(box);
    rmSync(box.path("run/db_password"));
    await soon(() => box.errors.length > 0 || !config.get().db).toBe(true);
    for (const secret of ["two", "three"]) {
      box.write("run/db_password", secret);
      await soon(() => config.get().db?.password).toBe(secret);
    }
  });

  test("a secret arrives through a repointed ..data link", async () => {
    const box = sandbox({ "run/..one/db_password": "one" });
    symlinkSync("..one", box.path("run/..data"));
    symlinkSync("..data/db_password", box.path("run/db_password"));
    const config = await watch(box);
    for (const secret of ["two", "six"]) {
      box.write(`run/..${secret}/db_password`, secret);
      symlinkSync(`..${secret}`, box.path("run/..data_tmp"));
      renameSync(box.path("run/..data_tmp"), box.path("run/..data"));
      await soon(() => config.get().db?.password).toBe(secret);
    }
    expect(box.errors).toEqual([]);
  });
});

test("raw bytes are refused, and text from Windows is read", async () => {
  const box = sandbox();
  const read = async (bytes) => {
    box.write("run/key", bytes);
    const sources = [secretsDirectory(box.path("run"))];
    return (await box.load({ key: z.string() }, { sources })).key.get();
  };
  for (const hex of ["9c00e147", "009ce147", "9c31e147", "70006100"]) {
    await expect(read(Buffer.from(hex, "hex"))).rejects.toThrow("in base64");
  }
  expect(await read(Buffer.from("\uFEFFpäss\r\n", "utf16le"))).toBe("päss");
});
