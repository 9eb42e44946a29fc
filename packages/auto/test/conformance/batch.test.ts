import { batchAsync, reset } from "@valiconf/core";
import { expect } from "vitest";
import { appOutput, startApp } from "./app.ts";
import { conforms, heard, refusal } from "./suite.ts";

conforms("each listener is told once, and only of a net change", [], async (library) => {
  const config = await startApp(library);
  const [servers, ports, flags] = [config.server, config.server.port, config.debug].map((node) =>
    heard(node),
  );
  await library.writeAll(config, () => {
    config.server.port.set(81);
    config.server.port.set(82);
    config.server.host.set("h");
    config.debug.set(true);
    reset(config.debug);
  });
  expect(servers).toEqual([[{ host: "h", port: 82 }, appOutput().server]]);
  expect(ports).toEqual([[82, 80]]);
  expect(flags).toEqual([]);
});

conforms("reads in a batch see the state before it", [], async (library) => {
  const config = await startApp(library);
  let inside;
  await library.writeAll(config, () => {
    config.server.port.set(81);
    inside = [config.server.port.get(), config.get()];
  });
  expect(inside).toEqual([80, appOutput()]);
  expect(config.server.port.get()).toBe(81);
});

conforms("only the end of a batch is judged", [], async (library) => {
  const config = await startApp(library);
  await library.writeAll(config, () => {
    config.server.set({ host: "h", port: 0 });
    config.server.port.set(1);
  });
  expect(config.server.get()).toStrictEqual({ host: "h", port: 1 });
});

conforms("a batch is refused whole, with every problem", [], async (library) => {
  const config = await startApp(library);
  const before = config.get();
  const calls = heard(config);
  const error = await refusal(() =>
    library.writeAll(config, () => {
      config.debug.set(true);
      config.server.port.set(0);
      config.hosts[0].set(1);
    }),
  );
  expect(error.issues.map(({ path }) => path).sort()).toEqual(["hosts[0]", "server.port"]);
  expect(config.get()).toBe(before);
  expect(calls).toEqual([]);
});

conforms("a batch that throws is dropped", [], async (library) => {
  const config = await startApp(library);
  const thrown = new Error("changed my mind");
  const attempt = library.writeAll(config, () => {
    config.debug.set(true);
    throw thrown;
  });
  await expect(attempt).rejects.toBe(thrown);
  await library.write(config, () => config.note.set("n"));
  expect(config.get()).toStrictEqual({ ...appOutput(), note: "n" });
});

conforms("batchAsync calls commit in order, each on the last result", [], async (library) => {
  const config = await startApp(library);
  const { port } = config.server;
  const calls = heard(port);
  const results = await Promise.allSettled(
    [1, -1000, 10].map((step) => batchAsync(config, () => port.set(port.get() + step))),
  );
  expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(calls).toEqual([
    [81, 80],
    [91, 81],
  ]);
});
