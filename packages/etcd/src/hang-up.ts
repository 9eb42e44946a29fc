// @grpc/grpc-js has no way to end a connection attempt. One to a member that drops packets holds the
// process for minutes, and a TLS handshake with a paused member holds it for ever.
import { setMaxListeners } from "node:events";

/** The parts of a @grpc/grpc-js channel that lead to its sockets. */
interface Channel {
  getConnectivityState(): number;
  internalChannel: { subchannelPool: Pool };
}

interface Pool {
  getOrCreateSubchannel(target: unknown, address: object, ...rest: unknown[]): Subchannel;
}

interface Subchannel {
  connector: { shutdown(): void };
}

const IDLE = 0;

/** Options for a client whose sockets are its own, and are all destroyed when `signal` aborts. */
export function hangingUpAt(signal: AbortSignal): object {
  // Each address of a member listens, and a name may have many.
  setMaxListeners(0, signal);
  const tied = new WeakSet<Channel>();
  return {
    "grpc.use_local_subchannel_pool": 1,
    callInvocationTransformer(call: { channel: Channel }): object {
      if (!tied.has(call.channel)) tie(call.channel, signal);
      tied.add(call.channel);
      return call;
    },
  };
}

function tie(channel: Channel, signal: AbortSignal): void {
  // etcd3 would hold the process for a second before it closes a channel that is connecting.
  channel.getConnectivityState = () => IDLE;
  const pool = channel.internalChannel.subchannelPool;
  const create = pool.getOrCreateSubchannel.bind(pool);
  pool.getOrCreateSubchannel = (target, address, ...rest) => {
    // The address is handed to `net.connect` as its options.
    const subchannel = create(target, { ...address, signal }, ...rest);
    // Even a closed channel connects, after a failure or once its member's name is resolved.
    const stop = (): void => subchannel.connector.shutdown();
    if (signal.aborted) stop();
    else signal.addEventListener("abort", stop);
    return subchannel;
  };
}
