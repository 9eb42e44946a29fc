import { expect, test } from "vitest";
import { project } from "./project.ts";

const CONFIG = `import { file, fileStore } from "valiconf/node";
import { z } from "zod";
const schema = z.object({
  url: z.url().default("postgres://shop:hunter2-default@db"),
  port: z.number().default(80),
  headers: z.record(z.string(), z.string()).default({}),
});
export default { schema, sources: [file("app.yaml"), fileStore("saved.json", { history: 5 })] };
`;
const app = (yaml) => project({ "valiconf.config.ts": CONFIG, "app.yaml": yaml });

test("no command prints a URL's password or a record's token, and the history holds neither", async () => {
  const { valiconf, read } = app("url: postgres://shop:hunter2@db\nheaders: { token: hunter2 }\n");
  for (const line of [
    "print",
    "explain url",
    "set url postgres://shop:hunter2-new@db",
    "set headers.x-api-key hunter2-new",
    "history",
  ]) {
    const { out, err, code } = await valiconf(line);
    expect([line, code, out]).toEqual([line, 0, expect.stringContaining("[secret]")]);
    expect(out + err).not.toContain("hunter2");
  }
  for (const line of ["get url", "get headers --input"])
    expect(await valiconf(line)).toMatchObject({ code: 2, out: "" });
  expect(read("saved.json.history")).not.toContain("hunter2");
  expect((await valiconf("undo")).err).toContain("may hold a secret");
  expect((await valiconf("get url --reveal")).out).toBe("postgres://shop:hunter2-new@db\n");
});

test.each([
  "url: postgres://shop:hunter2@db:port/shop",
  "url: [postgres://shop:hunter2@db",
  "{ port: x, headers: { token: hunter2 } }",
  "headers: { token: 'hunter2 }",
])("the quoted line shows no secret of %s", async (line) => {
  const { valiconf } = app(line);
  const { out, err, code } = await valiconf("check");
  expect([code, out + err]).toEqual([1, expect.stringContaining("1 | ")]);
  expect(out + err).not.toContain("hunter2");
});

test("a line with no secret is quoted whole", async () => {
  const { out, err } = await app("port: [80 # web").valiconf("check");
  expect(out + err).toContain("port: [80 # web");
});
