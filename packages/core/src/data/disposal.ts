// `using` is newer than some of the runtimes and compiler settings that valiconf supports.

type SymbolNamed<Name extends string> =
  SymbolConstructor extends Record<Name, infer Key extends symbol> ? Key : never;

/** `Disposable`, where the compiler knows it. */
export type Usable = { [Key in SymbolNamed<"dispose">]: () => void };

/** `AsyncDisposable`, where the compiler knows it. */
export type AsyncUsable = { [Key in SymbolNamed<"asyncDispose">]: () => Promise<void> };

/** Where the runtime lacks the symbol, compilers fall back on a registered one. */
export function makeUsable<T extends object>(
  target: T,
  name: "dispose" | "asyncDispose",
  value: () => unknown,
): T {
  const key = (Symbol as unknown as Record<string, symbol>)[name] ?? Symbol.for(`Symbol.${name}`);
  return Object.defineProperty(target, key, { value });
}
