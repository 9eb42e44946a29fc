import { spawnSync } from "node:child_process";

/** Runs a command quietly and returns its output. A failure throws with all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  cwd: string,
  env: Record<string, string> = {},
): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    // A program that never exits must fail the check, not stall it.
    timeout: 600_000,
  });
  if (status === 0) return stdout;
  throw new Error(`${[command, ...args].join(" ")} failed\n${stdout ?? ""}${stderr ?? ""}`, {
    cause: error,
  });
}

/** `npm run --silent` hands its log level down, which would hide the reason for a failure. */
export function npm(args: readonly string[], cwd: string): string {
  return run("npm", [...args, "--loglevel=error", "--no-audit", "--no-fund"], cwd);
}
