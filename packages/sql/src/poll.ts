import { ConfigLoadError } from "@valiconf/core";
import { reasonOf, type SourceContext } from "@valiconf/load";
import type { Settings } from "./options.ts";

/**
 * Runs `look` at each interval, one at a time, and tells `onEvent` when it starts and stops failing.
 * Returns the way to stop.
 */
export function poll(look: () => unknown, settings: Settings, context: SourceContext): () => void {
  let timer: NodeJS.Timeout | undefined;
  let isLost = false;
  let isStopped = false;

  async function pollOnce(): Promise<void> {
    try {
      await look();
      if (isLost && !isStopped) context.connection();
      isLost = false;
    } catch (error) {
      const origin = { source: settings.source };
      if (!isLost && !isStopped)
        context.connection(new ConfigLoadError(reasonOf(error), origin, error));
      isLost = true;
    }
    if (!isStopped) pollIn(settings.interval);
  }

  function pollIn(delay: number): void {
    timer = setTimeout(pollOnce, delay);
    if (context.keepAlive === false) timer.unref();
  }

  // Someone may have written while slower sources were loading.
  pollIn(0);
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
