import { useEffect, useRef, useState } from "react";
import { type Library, loadSettings, type Settings } from "./settings.ts";

interface Loading {
  /** The last config that loaded. It stays in use while another loads, or if that one fails. */
  loaded?: { library: Library; config: Settings };
  failure?: string;
}

/** Loads the settings under `library`, carrying the accepted edits over when it changes. */
export function useSettings(library: Library): Loading {
  const [state, setState] = useState<Loading>({});
  const inUse = useRef<Settings>(undefined);

  useEffect(() => {
    let wanted = true;
    loadSettings(library)
      .then((config) => {
        if (!wanted) return;
        // These schemas transform nothing, so the output of one is input for the next.
        if (inUse.current) config.set(inUse.current.get());
        inUse.current = config;
        setState({ loaded: { library, config } });
      })
      .catch((error: unknown) => {
        if (wanted) setState((last) => ({ ...last, failure: String(error) }));
      });
    return () => {
      wanted = false;
    };
  }, [library]);

  return state;
}
