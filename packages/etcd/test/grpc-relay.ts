import { createRequire } from "node:module";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

const fromClient = createRequire(createRequire(import.meta.url).resolve("etcd3"));

/**
 * A relay that reads the calls. It has the rule of etcd 3.5.22 and 3.6.2, that a watch hears of no
 * progress until the store has reached its start revision.
 */
export async function grpcRelayTo(url) {
  const grpc = fromClient("@grpc/grpc-js");
  const definition = fromClient("@grpc/proto-loader").loadSync(
    fromClient.resolve("../proto/rpc.proto"),
    { keepCase: true, longs: Number, enums: String, defaults: true },
  );
  const { KV, Watch } = grpc.loadPackageDefinition(definition).etcdserverpb;
  const connect = (Service) => new Service(new URL(url).host, grpc.credentials.createInsecure());
  const [keys, watches] = [connect(KV), connect(Watch)];
  const relay = { commitErrors: [], dropsEvents: false, ranges: [], keysRead: [] };

  const server = new grpc.Server();
  server.addService(KV.service, {
    range({ request }, answer) {
      relay.ranges.push(request);
      keys.range(request, (error, response) => {
        for (const { key } of response?.kvs ?? []) relay.keysRead.push(String(key));
        answer(error, response);
      });
    },
    txn({ request }, answer) {
      if (relay.commitErrors.length) answer(relay.commitErrors.shift());
      else keys.txn(request, answer);
    },
  });
  server.addService(Watch.service, {
    watch(near) {
      const far = watches.watch();
      let start = 0;
      near.on("data", (request) => {
        start = request.create_request?.start_revision ?? start;
        far.write(request);
      });
      far.on("data", (response) => {
        const { created, canceled, events, header } = response;
        const isHeld = events.length ? relay.dropsEvents : header.revision < start;
        if (created || canceled || !isHeld) near.write(response);
      });
      near.on("cancelled", () => far.cancel());
      far.on("error", () => near.end());
    },
  });
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind("127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  onTestFinished(() => {
    server.forceShutdown();
    keys.close();
    watches.close();
  });
  return Object.assign(relay, { url: `http://127.0.0.1:${port}` });
}
