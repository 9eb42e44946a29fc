import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ConfigError } from "@valiconf/core";
import { dieBy, isFatal, onSignals } from "../run/signals.ts";

const ADVICE = "Set VISUAL or EDITOR to choose one";

/** A private copy of a text, which may hold secrets. A signal that ends this process removes it. */
export class EditedCopy {
  /** Only its owner can enter it. */
  private readonly folder = mkdtempSync(join(tmpdir(), "config-edit-"));
  private editor: ChildProcess | undefined;
  readonly path: string;

  private readonly stopListening = onSignals((signal) => {
    // As with git, Ctrl-C is the editor's to handle.
    if (!isFatal(signal) || (this.editor && /INT|QUIT/.test(signal))) return;
    this.editor?.kill(signal);
    this.close({ keep: false });
    dieBy(signal);
  });

  constructor(name: string, bytes: Buffer) {
    this.path = join(this.folder, name);
    writeFileSync(this.path, bytes, { mode: 0o600 });
  }

  async edit(): Promise<void> {
    const chosen = process.env.VISUAL || process.env.EDITOR;
    // With no terminal, vi would wait for ever.
    if (!chosen && !process.stdin.isTTY) {
      throw new ConfigError("editor", `There is no terminal to open an editor in. ${ADVICE}`);
    }
    const name = chosen || (process.platform === "win32" ? "notepad" : "vi");
    const env = { ...process.env, EDITED_FILE: this.path };
    this.editor = spawn(commandLine(name), { shell: true, stdio: "inherit", env });
    const [status] = await once(this.editor, "exit");
    this.editor = undefined;
    if (status !== 0) throw new ConfigError("editor", `The editor (${name}) failed. ${ADVICE}`);
  }

  close({ keep }: { keep: boolean }): void {
    this.stopListening();
    if (!keep) rmSync(this.folder, { recursive: true, force: true });
  }
}

/** As with git, the editor is a command line, such as `code --wait`. The file's name stays text. */
function commandLine(editor: string): string {
  if (process.platform === "win32") return `${editor} "%EDITED_FILE%"`;
  // The shell gives way to a single command. Otherwise it stays, and must outlive a Ctrl-C.
  const start = /[;&|(\n]|^\s*\w+=/.test(editor) ? "trap : INT QUIT;" : "exec";
  return `${start} ${editor} "$EDITED_FILE"`;
}
