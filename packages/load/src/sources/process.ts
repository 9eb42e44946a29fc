interface Process {
  env?: Readonly<Record<string, string | undefined>>;
  argv?: string[];
  platform?: string;
}

interface Deno {
  permissions?: { querySync?(ask: { name: "env"; variable: string }): { state: string } };
}

/** `process` where there is one. Browsers and some edge runtimes have none. */
export function currentProcess(): Process {
  return (globalThis as { process?: Process }).process ?? {};
}

/** For `getBuiltinModule`, which reaches Node's modules in code that must also bundle for browsers. */
export function nodeProcess(): Partial<NodeJS.Process> {
  return currentProcess() as Partial<NodeJS.Process>;
}

/** Deno asks, or throws, at a variable that the program was not given. */
export function mayRead(variable: string): boolean {
  const { permissions } = (globalThis as { Deno?: Deno }).Deno ?? {};
  return (permissions?.querySync?.({ name: "env", variable }).state ?? "granted") === "granted";
}

/** For a variable that the program did not ask for, and so should need no permission for. */
export function permittedVariable(name: string): string | undefined {
  try {
    return mayRead(name) ? currentProcess().env?.[name] : undefined;
  } catch {
    // The name is not a valid one, or this sandbox has no way to ask first.
    return undefined;
  }
}
