import { type ReactElement, useState } from "react";
import { flushSync } from "react-dom";
import { reset } from "valiconf";
import { Checkbox, Select } from "./choices.tsx";
import type { Settings } from "./settings.ts";
import { TextField } from "./text-field.tsx";

export function Form({ config }: { config: Settings }): ReactElement {
  const { workspace, server, pool } = config;
  const [resets, setResets] = useState(0);
  const discard = (): void => {
    // A new key makes the fields forget their text. It must come first, or the reset would have
    // them try refused text again.
    flushSync(() => setResets(resets + 1));
    reset(config);
  };
  return (
    <form className="card" aria-label="Settings">
      <div key={resets}>
        <fieldset>
          <legend>Workspace</legend>
          <TextField label="Name" node={workspace.name} config={config} />
          <TextField label="Contact email" node={workspace.contact} config={config} mode="email" />
        </fieldset>
        <fieldset>
          <legend>Server</legend>
          <TextField label="Port" node={server.port} config={config} mode="numeric" />
          <Select label="Log level" node={server.logLevel} options={["debug", "info", "warn"]} />
          <Checkbox label="Compress responses" node={server.compress} />
        </fieldset>
        <fieldset>
          <legend>Connection pool</legend>
          <TextField label="Minimum" node={pool.min} config={config} mode="numeric" />
          <TextField label="Maximum" node={pool.max} config={config} mode="numeric" />
        </fieldset>
      </div>
      <button type="button" onClick={discard}>
        Discard changes
      </button>
    </form>
  );
}
