import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileStore, history } from "@valiconf/node";
import { afterEach, describe, expect, test, vi } from "vitest";
import { failure, sandbox } from "../../test/sandbox.ts";
import { schema } from "../../test/store.ts";

afterEach(() => vi.restoreAllMocks());

async function setUp(mode) {
  const box = sandbox(mode ? { "s.json": "{}" } : {});
  const file = box.path("s.json");
  if (mode) fs.chmodSync(file, mode);
  const config = await box.load(schema, { sources: [fileStore(file, { history: 1 })] });
  return { ...box, file, config, saved: () => JSON.parse(box.read("s.json")) };
}

function failWith(code, ...calls) {
  for (const call of calls) {
    vi.spyOn(fs, call).mockImplementation(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
}

describe.skipIf(spawnSync("setfacl", ["--version"]).error)("an ACL", () => {
  const aclOf = (file) => execFileSync("getfacl", ["-cnp", file], { encoding: "utf8" });

  test.each([
    [0o600, "u:1234:rw"],
    [0o644, "u:1234:-"],
  ])("stays, and the history gets it too: %i %s", async (mode, entry) => {
    const { file, config, saved } = await setUp(mode);
    execFileSync("setfacl", ["-m", entry, file]);
    const acl = aclOf(file);
    for (const n of [1, 2]) {
      config.n.set(n);
      expect([saved(), aclOf(file), aclOf(`${file}.history`)]).toEqual([{ n }, acl, acl]);
    }
  });

  test("stays if it was set between two saves", async () => {
    const { file, config } = await setUp(0o644);
    config.n.set(1);
    execFileSync("setfacl", ["-m", "u:1234:-", file]);
    config.n.set(2);
    expect(aclOf(file)).toContain("1234:---");
  });

  test("is looked for only once in a file that has none", async () => {
    const { config } = await setUp(0o644);
    const started = vi.spyOn(process.getBuiltinModule("node:child_process"), "spawnSync");
    for (const n of [1, 2, 3]) config.n.set(n);
    expect(started.mock.calls.map(([program]) => program)).toEqual(["ls"]);
  });

  test.each([0o640, 0o644])("is not gained from the folder: %i", async (mode) => {
    const { file, config, path } = await setUp(mode);
    execFileSync("setfacl", ["-dm", "u:1234:rw", path()]);
    config.n.set(1);
    expect(aclOf(file)).not.toContain("1234");
  });
});

test.runIf(process.platform === "linux")(
  "with no cp, a file that an ACL may open to some is not saved",
  async () => {
    const { file, config, path, saved } = await setUp(0o660);
    vi.stubEnv("PATH", path());
    expect((await failure(() => config.n.set(1))).message).toContain("chmod g=o");
    expect([saved(), fs.readdirSync(path())]).toEqual([{}, ["s.json"]]);
    fs.chmodSync(file, 0o644);
    config.n.set(2);
    expect([saved(), fs.statSync(file).mode & 0o777]).toEqual([{ n: 2 }, 0o644]);
  },
);

describe("a mount with fixed modes and no fsync", () => {
  /** Every new file gets this mode. */
  function mount(mode, code) {
    const { openSync, chmodSync } = fs;
    vi.spyOn(fs, "openSync").mockImplementation((path, flags, wanted) => {
      const descriptor = openSync(path, flags, wanted);
      if (wanted) chmodSync(path, mode);
      return descriptor;
    });
    vi.stubEnv("PATH", "/nowhere");
    failWith(code, "fchmodSync", "fchownSync", "futimesSync", "fsyncSync");
  }

  test.each(["EPERM", "ENOTSUP", "EINVAL"])("is saved to, with its history: %s", async (code) => {
    const { config, saved, warnings } = await setUp();
    mount(0o770, code);
    config.n.set(1);
    config.n.set(2);
    expect([saved(), (await history(config))[0].id, warnings()]).toEqual([{ n: 2 }, 2, []]);
  });

  test("does not open a private store to others", async () => {
    const { config, saved } = await setUp(0o600);
    mount(0o644, "EPERM");
    expect((await failure(() => config.n.set(1))).name).toBe("FileSystemError");
    expect(saved()).toEqual({});
  });
});

test("a disk that fails in fsync fails the write", async () => {
  const { config, saved } = await setUp(0o600);
  failWith("EIO", "fsyncSync");
  expect((await failure(() => config.n.set(1))).name).toBe("FileSystemError");
  expect(saved()).toEqual({});
});
