import { existsSync, readFileSync } from "node:fs";
import { ConfigLoadError, ValidationError } from "@valiconf/core";
import { type Editable, saveEdit, withEditable } from "../edit/editable-store.ts";
import { EditedCopy } from "../edit/editor.ts";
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
    const copy = new EditedCopy(store.fileName, store.bytes);
    let code: ExitCode = INVALID;
    try {
      code = await editUntilValid(project, store, copy);
      return code;
    } finally {
      const keep =
        code !== FINE && existsSync(copy.path) && !readFileSync(copy.path).equals(store.bytes);
      copy.close({ keep });
      if (keep) console.error(`Nothing was saved. Your text is in ${printable(copy.path)}`);
    }
  });
}

const UNCHANGED =
  "Nothing was changed. An editor with a window of its own must wait, as with EDITOR='code --wait'";

async function editUntilValid(
  project: Project,
  store: Editable,
  copy: EditedCopy,
): Promise<ExitCode> {
  for (;;) {
    try {
      await copy.edit();
      const saved = await saveEdit(project, store, copy.path);
      return respond(project, { ok: true, saved }, [saved ? success("Saved") : UNCHANGED]);
    } catch (error) {
      report(error, project.flags, project);
      const canBeMended = error instanceof ValidationError || error instanceof ConfigLoadError;
      if (!canBeMended || !(await confirm("Edit again?"))) return INVALID;
    }
  }
}
