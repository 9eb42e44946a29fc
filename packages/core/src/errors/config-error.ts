const BRAND = Symbol.for("valiconf.error");

/**
 * The base of every error that valiconf throws. `code` is stable; the message is for people.
 *
 * @example
 * if (error instanceof ConfigError) console.error(error.code, error.message);
 */
export class ConfigError extends Error {
  /** Survives minifiers, and is the same in the ESM and CJS copies of a class. */
  protected static readonly id: string = "ConfigError";

  declare readonly code: string;
  /** Set if the error is about one value, or one file. */
  declare readonly path?: string;

  constructor(code: string, message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    const brand = { value: (new.target as typeof ConfigError).id, writable: true };
    Object.defineProperties(this, { name: brand, [BRAND]: brand });
    this.code = code;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    const brand = (value as { [BRAND]?: string } | undefined)?.[BRAND];
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class right of `instanceof`
    if (this === ConfigError) return brand !== undefined;
    // A user's subclass has no id of its own, and is judged by its prototype.
    return Object.hasOwn(this, "id") ? brand === this.id : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}
