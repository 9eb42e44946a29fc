import { type ReactElement, useState } from "react";
import { useConfig } from "valiconf/react";
import { Form } from "./form.tsx";
import { LIBRARIES, type Library, type Settings } from "./settings.ts";
import { useSettings } from "./use-settings.ts";

export function Page(): ReactElement {
  const [chosen, choose] = useState<Library>("Zod");
  const { loaded, failure } = useSettings(chosen);
  return (
    <>
      <header>
        <div>
          <h1>Workspace settings</h1>
          <p>Each keystroke is validated. A refused value never reaches the config.</p>
        </div>
        <fieldset className="libraries">
          <legend>Schema library</legend>
          {LIBRARIES.map((library) => (
            <label key={library}>
              <input
                type="radio"
                name="library"
                checked={library === chosen}
                onChange={() => choose(library)}
              />
              {library}
            </label>
          ))}
        </fieldset>
      </header>
      {failure && (
        <div className="card failure" role="alert">
          <h2>The settings could not be loaded</h2>
          <pre>{failure}</pre>
        </div>
      )}
      {loaded ? (
        <div className="columns">
          <Form config={loaded.config} />
          <section className="card accepted" aria-labelledby="accepted">
            <h2 id="accepted">What the app sees</h2>
            <p role="status">Validated by {loaded.library}</p>
            <Snapshot config={loaded.config} />
          </section>
        </div>
      ) : (
        !failure && <p>Loading…</p>
      )}
    </>
  );
}

/** A component of its own, so that following the whole config renders nothing else again. */
function Snapshot({ config }: { config: Settings }): ReactElement {
  return <pre>{JSON.stringify(useConfig(config), null, 2)}</pre>;
}
