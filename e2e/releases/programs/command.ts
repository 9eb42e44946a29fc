// The commands that read and edit a config, and their flags.
import { report, valiconf } from "../app/command.ts";
import { savedData, writeFiles } from "../app/files.ts";
import { record } from "../app/record.ts";

const SETTINGS = `
import { directory, fileStore } from "valiconf/node";
import { z } from "zod";

export default {
  schema: z.object({
    server: z.object({ port: z.number().max(65535).default(3000) }),
    db: z.object({ url: z.string(), password: z.string() }),
  }),
  sources: [directory("config", { optional: true }), fileStore("saved.json")],
  secrets: ["db.password"],
};
`;

const PROJECT = {
  "valiconf.config.mjs": SETTINGS,
  "config/default.yaml": "db:\n  url: local\n  password: first\n",
  "config/staging.yaml": "server:\n  port: 8080\ndb:\n  password: second\nextra: 1\n",
  "config/production.yaml": "server:\n  port: 70000\n",
};

const REPORTS = [
  "check --all-envs",
  "print --env staging",
  "explain server.port -e staging",
  "diff development staging",
  "init",
  "check --env nowhere",
];

for (const line of REPORTS) {
  await record(`${line} --json`, () => {
    writeFiles(PROJECT);
    return report(line);
  });
}

await record("get prints for a script, and --reveal shows a secret", () => {
  writeFiles(PROJECT);
  return [valiconf("get db.url"), valiconf("get db"), valiconf("get db.password --reveal")];
});

await record("set and unset", () => {
  writeFiles(PROJECT);
  return [
    report("set server.port 8081"),
    report("set server.port 70000"),
    savedData("saved.json"),
    report("unset server.port"),
    savedData("saved.json"),
  ];
});

await record("--config, and init with no terminal", () => {
  writeFiles({ "other/settings.ts": SETTINGS });
  return [report("init --config other/settings.ts"), valiconf("check -c other/settings.ts").status];
});
