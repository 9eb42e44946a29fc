import { ConfigError } from "./config-error.ts";

/**
 * A synchronous call would have had to wait. Nothing was changed.
 *
 * @example
 * if (error instanceof AsyncRequiredError) await batchAsync(config, () => config.name.set("a"));
 */
export class AsyncRequiredError extends ConfigError {
  protected static override readonly id: string = "AsyncRequiredError";

  /** @param what What must be awaited. @param instead The call that can wait for it. */
  constructor(what: string, instead = "batchAsync(config, () => { … })") {
    super("async_required", `${what} is asynchronous: use await ${instead}`);
  }
}
