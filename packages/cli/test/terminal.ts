import { stripVTControlCharacters } from "node:util";
import { spawn } from "@lydell/node-pty";
import { expect, onTestFinished } from "vitest";

/** Runs Node in a pseudo-terminal. */
export function terminal(cwd, args, variables = {}) {
  const pty = spawn(process.execPath, args, {
    cwd,
    cols: 100,
    rows: 30,
    env: { ...process.env, TERM: "xterm", ...variables },
  });
  let [screen, seen, code] = ["", 0, undefined];
  pty.onData((data) => (screen += stripVTControlCharacters(data)));
  pty.onExit(({ exitCode }) => (code = exitCode));
  onTestFinished(() => void (code === undefined && pty.kill()));
  return {
    screen: () => screen,
    exits: (expected) => expect.poll(() => code, { timeout: 30_000 }).toBe(expected),
    async answer(question, keys) {
      await expect.poll(() => screen.slice(seen), { timeout: 30_000 }).toContain(question);
      seen = screen.length;
      pty.write(keys);
    },
  };
}
