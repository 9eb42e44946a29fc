interface Process {
  env?: Readonly<Record<string, string | undefined>>;
  argv?: string[];
  platform?: string;
  getBuiltinModule?(id: string): unknown;
}

/** `process` where there is one. Browsers and some edge runtimes have none. */
export function currentProcess(): Process {
  return (globalThis as { process?: Process }).process ?? {};
}
