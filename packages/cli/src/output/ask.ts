// The two questions that users' own programs ask too, and so must not need a prompt library.
import { createInterface } from "node:readline/promises";
import { text } from "node:stream/consumers";
import { UsageError } from "./exit.ts";
import { printable } from "./terminal.ts";

/** A value from stdin, which stays out of the shell's history. A terminal does not show it. */
export async function askHidden(path: string): Promise<string> {
  const answer = process.stdin.isTTY
    ? await question(`${printable(path)} (hidden): `, true)
    : (await text(process.stdin)).replace(/\r?\n$/, "");
  if (!answer) throw new UsageError(`No value was given for ${path}, so nothing was saved`);
  return answer;
}

/** With no terminal, the answer is no. */
export async function confirm(prompt: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const answer = await question(`${prompt} [Y/n] `, false);
  return answer !== undefined && !/^\s*n/i.test(answer);
}

/** Gives nothing at Ctrl-C or Ctrl-D. */
async function question(prompt: string, isHidden: boolean): Promise<string | undefined> {
  // With no output, readline still turns the terminal's own echo off.
  const output = isHidden ? undefined : process.stderr;
  const lines = createInterface({ input: process.stdin, output, prompt, terminal: true });
  if (isHidden) process.stderr.write(prompt);
  else lines.prompt();
  for await (const line of lines) {
    lines.close();
    if (isHidden) process.stderr.write("\n");
    return line;
  }
  process.stderr.write("\n");
  return undefined;
}
