import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { BIN, project } from "./project.ts";
import { terminal } from "./terminal.ts";

function app(files = {}) {
  return project({
    "valiconf.config.mjs": `import { env, fileStore } from "valiconf/node";
      import { z } from "zod";
      const sources = [fileStore("saved.yaml"), env({ prefix: "APP" })];
      export default { schema: { token: z.string() }, sources };`,
    "saved.yaml": "token: hunter2\n",
    ...files,
  });
}

/** Starts the command in a process group of its own, and waits for its first output. */
async function start(box, args, variables) {
  const env = { ...process.env, TMPDIR: box.path(), ...variables };
  const options = { cwd: box.path(), env, detached: true };
  const child = spawn(process.execPath, ["--inspect-port=0", BIN, ...args], options);
  onTestFinished(() => void child.kill());
  await once(child.stdout, "data");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, output }));
  return { child, ended };
}

const WAIT = 'console.log("ready"); setTimeout(() => {}, 30000);';

test.each(["SIGINT", "SIGTERM", "SIGUSR1", "SIGALRM", "SIGWINCH"])(
  "run passes %s on, and gives the program's exit code",
  async (signal) => {
    const script = `process.on("${signal}", () => process.exit(9)); ${WAIT}`;
    const { child, ended } = await start(app(), ["run", "--", "node", "-e", script]);
    child.kill(signal);
    expect(await ended).toEqual({ code: 9, signal: null, output: "" });
  },
);

test.each(["SIGTERM", "SIGUSR1"])("run ends by the %s that ended the program", async (signal) => {
  const { child, ended } = await start(app(), ["run", "--", "sh", "-c", "echo up; exec sleep 30"]);
  child.kill(signal);
  expect(await ended).toEqual({ code: null, signal, output: "" });
});

test("Ctrl-C reaches the program once", async () => {
  const script = `let count = 10;
    process.on("SIGINT", () => { count++; setTimeout(() => process.exit(count), 500); }); ${WAIT}`;
  const screen = terminal(app().path(), [BIN, "run", "--", "node", "-e", script]);
  await screen.answer("ready", "\x03");
  await screen.exits(11);
});

test.each(["sh editor.sh", "true && sh editor.sh"])(
  "a Ctrl-C that `%s` handles does not stop the save",
  async (VISUAL) => {
    const editor = `trap 'echo "token: new" > "$1"; exit 0' INT; echo open; while :; do sleep 0.1; done`;
    const box = app({ "editor.sh": editor });
    const { child, ended } = await start(box, ["edit"], { VISUAL });
    process.kill(-child.pid, "SIGINT");
    expect([(await ended).code, box.read("saved.yaml")]).toEqual([0, "token: new\n"]);
  },
);

test.each(["SIGHUP", "SIGTERM", "SIGUSR1"])(
  "%s ends edit and its editor, and leaves no copy",
  async (signal) => {
    const box = app({ "editor.sh": 'echo "# more" >> "$1"; echo open; exec sleep 100' });
    const { child, ended } = await start(box, ["edit"], { VISUAL: "sh editor.sh" });
    child.kill(signal);
    expect(await ended).toEqual({ code: null, signal, output: "" });
    expect(readdirSync(box.path()).join()).not.toContain("config-edit");
  },
);

test("an editor that returns with no change is told to wait", async () => {
  expect((await app().valiconf("edit", { VISUAL: "true" })).out).toContain("code --wait");
});
