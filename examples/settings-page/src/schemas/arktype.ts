import { type } from "arktype";
import { configure } from "arktype/config";

// ArkType would otherwise try `eval` once, which the policy blocks and reports.
configure({ jitless: true });

export const schema = type({
  workspace: { name: "3 <= string <= 40", contact: "string.email" },
  server: {
    port: "1 <= number.integer <= 65535",
    logLevel: "'debug' | 'info' | 'warn'",
    compress: "boolean",
  },
  pool: type({ min: "number.integer >= 0", max: "1 <= number.integer <= 100" }).narrow(
    (pool, context) =>
      pool.min <= pool.max ||
      context.reject({ message: "the minimum must not exceed the maximum" }),
  ),
});
