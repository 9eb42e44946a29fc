import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { UsageError } from "../output/exit.ts";
import { printable, printWarning } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { environmentFor } from "../run/environment.ts";
import { dieBy, isFatal, isFromTerminal, onSignals } from "../run/signals.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such command",
  E2BIG: "its arguments and the settings are too large for the system to pass on",
};

export async function run(project: Project, command = "", ...args: string[]): Promise<number> {
  const { flags, options } = project;
  if (flags.env) process.env.NODE_ENV = flags.env;
  if (flags.env && options.environment && options.environment !== flags.env) {
    printWarning('--env is passed on as NODE_ENV, but the option "environment" wins over that');
  }
  let child: ChildProcess | undefined;
  const stopListening = onSignals((signal) => {
    if (child && !isFromTerminal(signal)) child.kill(signal);
    if (child || !isFatal(signal)) return;
    stopListening();
    dieBy(signal);
  });
  const env = await environmentFor(project);
  const { default: spawn } = await import("cross-spawn");
  if (process.platform === "win32") {
    const file = await findOnWindows(command, env);
    // cross-spawn would hand an unknown command to cmd.exe.
    if (!file) return failToStart(command, "ENOENT");
    refuseWhatCmdAlters(file, args);
  }
  try {
    child = spawn(command, args, { env, stdio: "inherit" });
    const [code, signal] = await once(child, "exit");
    stopListening();
    return code ?? dieBy(signal);
  } catch (error) {
    return failToStart(command, (error as NodeJS.ErrnoException).code);
  }
}

/** The second look is for a script with no ending, which cross-spawn runs by its #! line. */
async function findOnWindows(command: string, env: NodeJS.ProcessEnv): Promise<string | null> {
  const { default: which } = await import("which");
  const [, path] = Object.entries(env).findLast(([name]) => name.toUpperCase() === "PATH") ?? [];
  const options = { path, nothrow: true } as const;
  return which.sync(command, options) ?? which.sync(command, { ...options, pathExt: delimiter });
}

function failToStart(command: string, code: string | undefined): number {
  const reason = REASONS[code ?? ""] ?? code;
  console.error(`error: Cannot start "${printable(command)}": ${reason}`);
  return code === "ENOENT" ? 127 : 126;
}

/** Windows runs a batch file through cmd.exe. cross-spawn makes quotes safe only for npm's shims. */
function refuseWhatCmdAlters(file: string, args: string[]): void {
  if (!/\.(cmd|bat)$/i.test(file)) return;
  const unsafe = /node_modules[\\/]\.bin[\\/][^\\/]+\.cmd$/i.test(file) ? /[\r\n%]/ : /[\r\n%"]/;
  if (!args.some((arg) => unsafe.test(arg))) return;
  throw new UsageError(
    `${file} cannot take a %, a quote or a line break: run the program behind it`,
  );
}
