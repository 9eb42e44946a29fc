// A command that remembers its settings: `list`, `set KEY VALUE`, `reset [KEY]` and `greet`.
import { Argument, program } from "commander";
import {
  at,
  batch,
  ConfigError,
  type ConfigNode,
  env,
  explain,
  fileStore,
  loadConfigSync,
  reset,
} from "valiconf/node";
import { z } from "zod";

const schema = z.object({
  name: z.string().min(1).default("world"),
  style: z.enum(["plain", "loud"]).default("plain"),
  greetings: z.number().int().default(0),
});

function open(): ConfigNode<z.output<typeof schema>, z.input<typeof schema>> {
  return loadConfigSync(schema, {
    sources: [fileStore({ name: "valiconf-greeter" }), env({ prefix: "GREETER" })],
  });
}

const key = (form: string): Argument => new Argument(form).choices(["name", "style"]);

program.name("greeter");

program
  .command("greet")
  .description("say hello, and count it")
  .action(() => {
    const settings = open();
    // One lock covers the read and the write, so greeters running at once miss no count.
    batch(settings, () => settings.greetings.set(settings.greetings.get() + 1));
    const { name, style, greetings } = settings.get();
    const text = `Hello, ${name}! (greeting ${greetings})`;
    console.log(style === "loud" ? text.toUpperCase() : text);
  });

program
  .command("list")
  .description("show each setting and where it comes from")
  .action(() => {
    const settings = open();
    for (const name of Object.keys(settings.get())) {
      const { value, origin } = explain(at(settings, name));
      console.log(`${name} = ${value} (${origin?.name ?? origin?.file ?? origin?.source})`);
    }
  });

program
  .command("set")
  .description("save a setting")
  .addArgument(key("<key>"))
  .argument("<value>")
  .action((name: string, value: string) => at(open(), name).set(value));

program
  .command("reset")
  .description("forget one setting, or all")
  .addArgument(key("[key]"))
  .action((name: string | undefined) => reset(at(open(), name ?? "")));

try {
  program.parse();
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  program.error(error.message);
}
