// A command that remembers its settings. Try `config set style loud`, `greet` and `config list`.
import { program } from "commander";
import { configCommand, usage } from "valiconf/command";
import { ConfigError, env, fileStore, loadConfigSync } from "valiconf/node";
import { z } from "zod";

const settings = {
  schema: z.object({
    name: z.string().min(1).default("world").describe("Whom to greet"),
    style: z.enum(["plain", "loud"]).default("plain"),
  }),
  sources: [fileStore({ name: "valiconf-greeter", history: 20 }), env({ prefix: "GREETER" })],
};

program.name("greeter").addCommand(configCommand(settings));
program.addHelpText("after", () => `\n${usage(settings)}`);

program.command("greet").action(() => {
  // Loaded only here, so that `config` and `--help` work while the settings are invalid.
  const { name, style } = loadConfigSync(settings.schema, settings).get();
  const text = `Hello, ${name}!`;
  console.log(style === "loud" ? text.toUpperCase() : text);
});

await program.parseAsync().catch((error) => {
  if (!(error instanceof ConfigError)) throw error;
  program.error(`${error.message}\nTo mend it, run: greeter config edit`);
});
