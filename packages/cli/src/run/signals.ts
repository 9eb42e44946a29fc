// Standing between a terminal and a child process.
import { constants } from "node:os";
import { isatty } from "node:tty";

/** These cannot be caught, stop a whole job, or tell of this process's own doings. */
const NOT_PASSED_ON =
  /^SIG(KILL|STOP|TSTP|TTIN|TTOU|CHLD|PIPE|PROF|SEGV|BUS|FPE|ILL|IOT|POLL|INFO)$/;
/** These end no process. */
const HARMLESS = /^SIG(CONT|URG|WINCH)$/;

export type Signal = NodeJS.Signals;

/** Hears every signal that can be passed on, until the result is called. SIGUSR1 then opens no debugger. */
export function onSignals(listener: (signal: Signal) => void): () => void {
  const all =
    process.platform === "win32"
      ? ["SIGINT", "SIGBREAK", "SIGHUP"]
      : Object.keys(constants.signals);
  const signals = all.filter((name) => !NOT_PASSED_ON.test(name));
  for (const signal of signals) process.on(signal, listener);
  return () => {
    for (const signal of signals) process.off(signal, listener);
  };
}

export function isFatal(signal: Signal): boolean {
  return !HARMLESS.test(signal);
}

/** A terminal sends these to the child too. Nothing tells who sent one, so on a terminal it was that. */
export function isFromTerminal(signal: Signal): boolean {
  if (process.platform === "win32") return true;
  return /^SIG(INT|QUIT|WINCH)$/.test(signal) && [0, 1, 2].some((descriptor) => isatty(descriptor));
}

/** Ends this process by a signal, so that a shell's loop stops too. Call it once nothing listens. */
export function dieBy(signal: Signal): never {
  if (process.platform !== "win32") process.kill(process.pid, signal);
  // Node ignores some signals. For those, the shell's number has to do.
  return process.exit(128 + constants.signals[signal]);
}
