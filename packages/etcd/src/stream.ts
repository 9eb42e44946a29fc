import type { Etcd3, IWatchResponse } from "etcd3";
import { nameOf, rangeOf } from "./keys.ts";
import type { Changes } from "./layout.ts";
import type { Settings } from "./options.ts";

const NO_SUCH_WATCH = 2 ** 31;

export interface StreamListener {
  opened(stream: object): void;
  /** One whole transaction. */
  committed(revision: number, changes: Changes): void;
  /** Called at each heartbeat. Rejects if etcd is out of reach, or holds what the stream has not brought. */
  check(): Promise<void>;
}

/**
 * Follows the prefix from just after `revision`. Resolves when `signal` aborts or the history has
 * been compacted, and rejects when the stream fails, ends or stalls.
 *
 * The library's own watcher will not do: it resumes from the last header's revision, which can be
 * ahead of the events delivered, and it cannot tell a stalled stream from a quiet one. Nor can
 * a progress request: a proxy never answers it, and a newer etcd does not while the cluster is quiet.
 */
export async function follow(
  client: Etcd3,
  revision: number,
  { prefix, timeout, heartbeat }: Settings,
  signal: AbortSignal,
  listener: StreamListener,
): Promise<void> {
  const stream = await client.watchClient.watch();
  let overdue: NodeJS.Timeout | undefined;
  let beat: NodeJS.Timeout | undefined;
  let isOver = false;
  let stop = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      const checkLater = (): void => {
        if (isOver) return;
        // It is for the stream to keep the process alive, or not to.
        beat = setTimeout(() => {
          // It has no effect, but a load balancer forgets a connection that carries nothing.
          stream.write({ cancel_request: { watch_id: NO_SUCH_WATCH } });
          listener.check().then(checkLater, reject);
        }, heartbeat).unref();
      };
      stop = resolve;
      signal.addEventListener("abort", stop);
      if (signal.aborted) stop();
      stream.on("error", reject);
      stream.on("end", () => reject(new Error("the watch ended")));
      stream.on("data", (response) => {
        clearTimeout(overdue);
        if (Number(response.compact_revision)) resolve();
        else if (response.canceled)
          reject(new Error(`the watch was cancelled: ${response.cancel_reason}`));
        else if (response.created) listener.opened(stream);
        else deliver(response, prefix, listener);
      });
      stream.write({ create_request: { ...rangeOf(prefix), start_revision: revision + 1 } });
      overdue = setTimeout(
        () => reject(new Error(`the watch gave no sign of life for ${timeout} ms`)),
        timeout,
      );
      checkLater();
    });
  } finally {
    isOver = true;
    clearTimeout(overdue);
    clearTimeout(beat);
    signal.removeEventListener("abort", stop);
    stream.cancel();
  }
}

/** A response may hold several transactions, and never part of one. */
function deliver({ events }: IWatchResponse, prefix: string, listener: StreamListener): void {
  let changes: Changes = new Map();
  for (const [index, { type, kv }] of events.entries()) {
    changes.set(nameOf(kv.key, prefix), type === "Delete" ? undefined : kv.value);
    if (events[index + 1]?.kv.mod_revision === kv.mod_revision) continue;
    listener.committed(Number(kv.mod_revision), changes);
    changes = new Map();
  }
}
