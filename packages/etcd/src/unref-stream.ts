/** One of the layers that @grpc/grpc-js wraps around a call. Each holds the next under its own name. */
interface Call {
  nextCall?: Call;
  call?: Call;
  child?: Call;
  underlyingCalls?: Call[];
  http2Stream?: { session?: { unref(): void } };
}

/**
 * Lets the process exit while `stream` is open, and tells whether that worked. The library has no
 * way to ask for it. A watch has a connection to itself, so reads and writes still hold the process.
 */
export function unrefStream(stream: object): boolean {
  const { nextCall, call, child, underlyingCalls, http2Stream } = stream as Call;
  const inner = nextCall ?? call ?? child ?? underlyingCalls?.at(-1);
  if (inner) return unrefStream(inner);
  http2Stream?.session?.unref();
  return !!http2Stream;
}
