export const appSchema = (s) =>
  s.object({
    server: s.object({ host: s.string(), port: s.between(1, 65535) }),
    hosts: s.array(s.string()),
    limits: s.record(s.number()),
    debug: s.withDefault(s.boolean(), false),
    note: s.optional(s.string()),
  });

export const appInput = () => ({
  server: { host: "localhost", port: 80 },
  hosts: ["a", "b"],
  limits: { read: 1 },
});

export const appOutput = () => ({ ...appInput(), debug: false });

export const startApp = ({ s, start }, options) => start(appSchema(s), appInput(), options);
