import { format } from "node:util";
import { fileStore } from "@valiconf/node";
import { Command } from "commander";
import { expect, vi } from "vitest";
import { z } from "zod";
import { sandbox } from "../../node/test/sandbox.ts";
import { configCommand } from "../src/command.ts";

export const schema = z.object({
  theme: z.enum(["light", "dark"]).default("light"),
  width: z.number().max(100).default(80),
  range: z
    .object({ lo: z.number().default(0), hi: z.number().default(10) })
    .refine(({ lo, hi }) => lo < hi, "lo must be below hi"),
  token: z.string().min(8).optional(),
});

class Exit extends Error {}

/** A program named mytool, run in this process. Its store is saved.json, unless `more` gives others. */
export function tool(saved, more = (_path) => ({})) {
  const box = sandbox(saved === undefined ? {} : { "saved.json": saved }, { NO_COLOR: "1" });
  vi.stubEnv("TMPDIR", box.path());
  const sources = [fileStore(box.path("saved.json"), { history: 10 })];
  const settings = { schema, sources, secrets: ["token"], ...more(box.path) };

  async function run(line, program = new Command("mytool")) {
    const result = { code: 0, out: "", err: "" };
    const spies = [
      vi
        .spyOn(console, "log")
        .mockImplementation((...all) => (result.out += `${format(...all)}\n`)),
      vi
        .spyOn(console, "error")
        .mockImplementation((...all) => (result.err += `${format(...all)}\n`)),
      vi.spyOn(process.stdout, "write").mockImplementation((text) => !!(result.out += text)),
      vi.spyOn(process.stderr, "write").mockImplementation((text) => !!(result.err += text)),
      vi.spyOn(process, "exit").mockImplementation((code) => {
        process.exitCode = code;
        throw new Exit();
      }),
    ];
    try {
      const words = Array.isArray(line) ? line : line.split(" ");
      program.addCommand(configCommand(settings));
      await program.parseAsync(["config", ...words], { from: "user" });
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
    } finally {
      for (const spy of spies) spy.mockRestore();
      result.code = Number(process.exitCode ?? 0);
      process.exitCode = undefined;
    }
    // The sandbox's folder and a store's marker have that name too.
    expect(result.out + result.err).not.toMatch(/(?<!\$)valiconf(?!-)/);
    return result;
  }

  return {
    ...box,
    settings,
    run,
    json: async (line) => JSON.parse((await run(`${line} --json`)).out),
    saved: () => JSON.parse(box.read("saved.json")),
    /** The editor keeps what it was given as seen.txt, runs `meanwhile`, and writes `text`. */
    edit(text, { meanwhile = "true", line = "edit" } = {}) {
      box.write("new.txt", text);
      box.write(
        "my editor.sh",
        `cd "$1" && cp -p "$2" seen.txt && ${meanwhile} && cat new.txt > "$2"`,
      );
      vi.stubEnv("VISUAL", `sh "${box.path("my editor.sh")}" "${box.path()}"`);
      return run(line);
    },
  };
}
