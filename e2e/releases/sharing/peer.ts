import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Commands, Reply, Request } from "./protocol.ts";

type Result<Command extends keyof Commands> = Awaited<ReturnType<Commands[Command]>>;

const REPLY_TIMEOUT = 60_000;

/** A child process that runs the build installed in one app. It takes one command at a time. */
export class Peer {
  private readonly child: ChildProcess;

  constructor(
    readonly name: string,
    app: string,
  ) {
    // The advanced serialization keeps `undefined`, which clears a value.
    const options = { cwd: app, execArgv: [], serialization: "advanced" as const };
    this.child = fork(join(app, "e2e/releases/app/peer.js"), options);
  }

  async call<Command extends keyof Commands>(
    command: Command,
    ...args: Parameters<Commands[Command]>
  ): Promise<Result<Command>> {
    const request: Request = { command, args };
    this.child.send(request);
    const signal = AbortSignal.timeout(REPLY_TIMEOUT);
    const [reply]: Reply[] = await once(this.child, "message", { signal });
    if (reply?.error)
      throw new Error(`${command} failed in the ${this.name} build: ${reply.error}`);
    return reply?.result as Result<Command>;
  }

  stop(): void {
    this.child.kill("SIGKILL");
  }
}
