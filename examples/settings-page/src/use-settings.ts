import { useEffect, useState } from "react";
import { close } from "valiconf";
import { type Library, loadSettings, type Settings } from "./settings.ts";

interface Loading {
  /** The last config that loaded. It stays in use while another loads, or if that one fails. */
  loaded?: { library: Library; config: Settings };
  failure?: string;
}

/** Loads the settings under `library`, with the edits that the browser has stored. */
export function useSettings(library: Library): Loading {
  const [state, setState] = useState<Loading>({});

  useEffect(() => {
    let wanted = true;
    loadSettings(library)
      .then((config) => {
        if (wanted) setState({ loaded: { library, config } });
        else close(config);
      })
      .catch((error: unknown) => {
        if (wanted) setState((last) => ({ ...last, failure: String(error) }));
      });
    return () => {
      wanted = false;
    };
  }, [library]);

  // A config that is no longer shown stops following other tabs.
  const shown = state.loaded?.config;
  useEffect(() => () => void (shown && close(shown)), [shown]);

  return state;
}
