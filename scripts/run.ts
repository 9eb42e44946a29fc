import { spawnSync } from "node:child_process";

/** Runs a command quietly and returns its output. A failure throws with all that it printed. */
export function run(command: string, args: readonly string[], cwd: string): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status === 0) return stdout;
  throw new Error(`${[command, ...args].join(" ")} failed\n${stdout ?? ""}${stderr ?? ""}`, {
    cause: error,
  });
}

/** `npm run --silent` hands its log level down, which would hide the reason for a failure. */
export function npm(args: readonly string[], cwd: string): string {
  return run("npm", [...args, "--loglevel=error", "--no-audit", "--no-fund"], cwd);
}
