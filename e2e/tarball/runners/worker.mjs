// A Worker that answers with the config that it loads from the bindings in workerd.capnp.
import { env, loadConfig, loadConfigSync } from "valiconf";
import { z } from "zod";

const schema = z.object({
  port: z.number(),
  retries: z.number(),
  db: z.object({ host: z.string(), password: z.string() }),
});

export default {
  async fetch(request, bindings) {
    const options = { sources: [env({ prefix: "APP", from: bindings })], secrets: ["db.password"] };
    const load = request.url.endsWith("/sync") ? loadConfigSync : loadConfig;
    const config = await load(schema, options);
    config.port.set(config.port.get() + 1);
    let refused;
    try {
      config.port.set("eighty");
    } catch (error) {
      refused = error.path;
    }
    return Response.json({ runtime: navigator.userAgent, config, refused });
  },
};
