import type { StandardSchemaV1 } from "@standard-schema/spec";
import { batch, defineConfig, reset } from "valiconf";
import { attempt, note } from "../terminal.ts";

interface Settings {
  server: { host: string; port: number };
  logLevel: "debug" | "info" | "warn";
  database: { url: string; password: string };
  pool: { min: number; max: number };
}

/** What may be written: a value that has a default can be left out. */
interface SettingsInput {
  server: Partial<Settings["server"]>;
  logLevel?: Settings["logLevel"];
  database: Settings["database"];
  pool: Partial<Settings["pool"]>;
}

/** The types above are spelled out only so that any library's schema fits. With one, they are inferred. */
export function runApp(schema: StandardSchemaV1<SettingsInput, Settings>): void {
  const config = defineConfig(schema, {
    initial: { database: { url: "postgres://localhost/shop", password: "correct horse" } },
    secrets: ["database.password"],
  });
  const { server, logLevel, database, pool } = config;

  server.port.subscribe((port, before) => note(`listener: port ${before} → ${port}`));
  pool.subscribe(({ min, max }) => note(`listener: pool is ${min} to ${max}`));

  attempt("server.port.set(8080)", () => server.port.set(8080));
  attempt("server.port.set(70000)", () => server.port.set(70000));
  // @ts-expect-error The compiler refuses these too, but data from outside never meets it.
  attempt('server.port.set("80")', () => server.port.set("80"));
  // @ts-expect-error As above.
  attempt('logLevel.set("loud")', () => logLevel.set("loud"));
  // @ts-expect-error As above.
  attempt("server.set({ prot: 80 })", () => server.set({ prot: 80 }));
  attempt('database.password.set("hunter2")', () => database.password.set("hunter2"));

  attempt("pool.min.set(20)", () => pool.min.set(20));
  attempt("batch: min.set(20), max.set(50)", () =>
    batch(config, () => {
      pool.min.set(20);
      pool.max.set(50);
    }),
  );
  attempt("reset(server.port)", () => reset(server.port));

  console.log(`\n  database: ${JSON.stringify(database)}`);
}
