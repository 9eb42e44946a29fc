import { once } from "node:events";
import { constants } from "node:os";
import { UsageError } from "../output/exit.ts";
import { printable, printWarning } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { environmentFor } from "../run/environment.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2", "SIGBREAK"] as const;

export async function run(project: Project, command = "", ...args: string[]): Promise<number> {
  const { flags, options } = project;
  if (flags.env) process.env.NODE_ENV = flags.env;
  if (flags.env && options.environment && options.environment !== flags.env) {
    printWarning('--env is passed on as NODE_ENV, but the option "environment" wins over that');
  }
  const env = await environmentFor(project);
  const { default: spawn } = await import("cross-spawn");
  const { file } = Reflect.get(spawn, "_parse")(command, args, { env });
  // cross-spawn would hand an unknown command to cmd.exe.
  if (process.platform === "win32" && !file) return failToStart(command, "ENOENT");
  refuseWhatCmdAlters(file, args);
  try {
    const child = spawn(command, args, { env, stdio: "inherit" });
    // A Windows console tells the child itself, and `kill` would end it before it has cleaned up.
    const passOn = (signal: NodeJS.Signals): unknown =>
      process.platform === "win32" || child.kill(signal);
    for (const signal of SIGNALS) process.on(signal, passOn);
    const [code, signal] = await once(child, "exit");
    for (const each of SIGNALS) process.off(each, passOn);
    // Node gives some signals a meaning of its own. For those, the shell's number has to do.
    if (signal && !/USR1|PIPE/.test(signal)) process.kill(process.pid, signal);
    return code ?? 128 + constants.signals[signal as NodeJS.Signals];
  } catch (error) {
    return failToStart(command, (error as NodeJS.ErrnoException).code);
  }
}

function failToStart(command: string, code: string | undefined): number {
  const reason = code === "ENOENT" ? "there is no such command" : code;
  console.error(`error: Cannot start "${printable(command)}": ${reason}`);
  return code === "ENOENT" ? 127 : 126;
}

/** Windows runs a batch file through cmd.exe. cross-spawn makes quotes safe only for npm's shims. */
function refuseWhatCmdAlters(file: string | undefined, args: string[]): void {
  if (!file || !/\.(cmd|bat)$/i.test(file)) return;
  const unsafe = /node_modules[\\/]\.bin[\\/][^\\/]+\.cmd$/i.test(file) ? /[\r\n%]/ : /[\r\n%"]/;
  if (!args.some((arg) => unsafe.test(arg))) return;
  throw new UsageError(
    `${file} cannot take a %, a quote or a line break: run the program behind it`,
  );
}
