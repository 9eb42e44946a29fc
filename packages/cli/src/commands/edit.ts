import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ConfigError, ConfigLoadError, ValidationError } from "@valiconf/core";
import { type Editable, saveEdit, withEditable } from "../edit/editable-store.ts";
import { confirm } from "../output/ask.ts";
import { type ExitCode, FINE, INVALID, UsageError } from "../output/exit.ts";
import { respond } from "../output/respond.ts";
import { printable, success } from "../output/terminal.ts";
import { type Project, requireStore } from "../project/project.ts";
import { report } from "./register.ts";

export async function path(project: Project): Promise<ExitCode> {
  const { location, name } = requireStore(project);
  if (!location) throw new UsageError(`${name} does not tell where it saves`);
  return respond(project, { path: location }, [location]);
}

export function edit(project: Project): Promise<ExitCode> {
  return withEditable(project, async (store) => {
    // Only its owner can enter the folder, as the text may hold secrets.
    const folder = mkdtempSync(join(tmpdir(), "config-edit-"));
    const copy = join(folder, store.fileName);
    writeFileSync(copy, store.bytes, { mode: 0o600 });
    const code = await editUntilValid(project, store, copy);
    if (code === FINE || readFileSync(copy).equals(store.bytes))
      rmSync(folder, { recursive: true });
    else console.error(`Nothing was saved. Your text is in ${printable(copy)}`);
    return code;
  });
}

async function editUntilValid(project: Project, store: Editable, copy: string): Promise<ExitCode> {
  for (;;) {
    try {
      runEditor(copy);
      const saved = await saveEdit(project, store, copy);
      return respond(project, { ok: true, saved }, [
        success(saved ? "Saved" : "Nothing was changed"),
      ]);
    } catch (error) {
      report(error, project.flags, project);
      const canBeMended = error instanceof ValidationError || error instanceof ConfigLoadError;
      if (!canBeMended || !(await confirm("Edit again?"))) return INVALID;
    }
  }
}

/** As with git, the variable is a command line, such as `code --wait`. The file's name stays text. */
function runEditor(file: string): void {
  const isWindows = process.platform === "win32";
  const advice = "Set VISUAL or EDITOR to choose one";
  const chosen = process.env.VISUAL || process.env.EDITOR;
  // With no terminal, vi would wait for ever.
  if (!chosen && !process.stdin.isTTY) {
    throw new ConfigError("editor", `There is no terminal to open an editor in. ${advice}`);
  }
  const editor = chosen || (isWindows ? "notepad" : "vi");
  const command = `${editor} ${isWindows ? '"%EDITED_FILE%"' : '"$EDITED_FILE"'}`;
  const env = { ...process.env, EDITED_FILE: file };
  // Ctrl-C is for the editor. This process must live to remove the copy, or say where it is.
  const ignore = (): void => {};
  process.on("SIGINT", ignore);
  const { status } = spawnSync(command, { shell: true, stdio: "inherit", env });
  process.off("SIGINT", ignore);
  if (status === 0) return;
  throw new ConfigError("editor", `The editor (${editor}) failed. ${advice}`);
}
