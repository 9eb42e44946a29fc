import { type } from "arktype";

export const schema = type({
  server: {
    host: "string = 'localhost'",
    port: "1 <= number <= 65535 = 3000",
  },
  logLevel: "'debug' | 'info' | 'warn' = 'info'",
  database: {
    url: "string",
    password: "string >= 12",
  },
  pool: type({ min: "number = 2", max: "number = 10" }).narrow(
    (pool, context) =>
      pool.min <= pool.max || context.reject({ message: "min must not exceed max" }),
  ),
});
