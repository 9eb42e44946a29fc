// The one way in for the `valiconf` command, and for the `config` command of users' own programs.
import type { Shape, WritableNode } from "@valiconf/core";
import { allowRepair, equal, shapeOf, showSecrets, withFallback } from "@valiconf/core/loader";
import { readRenames } from "../layers/read-renames.ts";
import type { Renames } from "../layers/renames.ts";
import type { SourceLayer } from "../layers/source-layer.ts";
import type { SavedChange } from "../loader/keeping.ts";
import { createLoader, type Host, type Loader, type Slot } from "../loader/loader.ts";
import type { LoaderOptions } from "../loader/options.ts";
import type { Content, Stored } from "../source.ts";
import { load } from "./load-config.ts";

/** What a program's settings say before anything is loaded, and the way to load them. */
export interface Inspection {
  shape: Shape;
  renames: Renames;
  /** The environments that any source has a file for. */
  environments(): string[];
  /** `changes` replace options of the settings. The caller closes the config. */
  open(changes: LoaderOptions, opening: Opening): Promise<Opened>;
}

/** How a command's use of a config differs from a program's. */
export interface Opening {
  /** Without this, not even a migration is saved. */
  writes?: boolean;
  /** Opens an invalid config too, and takes any write that adds no problem to it. */
  repairs?: boolean;
  /** Nothing is masked. */
  reveals?: boolean;
}

/** A config, and what it was made of when it was opened. */
export interface Opened {
  config: WritableNode<unknown>;
  /** Lowest first. A layer knows its source, its origins and the old names in it. */
  layers: { content: Content; layer: SourceLayer }[];
  /** Set if a source saves. */
  store: OpenedStore | undefined;
}

export interface OpenedStore {
  content: Content;
  /** Stores `next` as it is, unvalidated. Gives `false` if the store no longer holds `old`. */
  replace(old: Content, next: Stored, change?: SavedChange): Promise<boolean>;
}

export function inspect(options: LoaderOptions, host: Host): Inspection {
  const adapter = withFallback(options.adapter, host.adapter);
  const describe = (schema: unknown): Shape => shapeOf(schema, adapter);
  const shape = describe(options.schema);
  return {
    shape,
    renames: readRenames(options, shape, describe),
    environments() {
      const names = options.sources?.flatMap((source) => source.environments?.() ?? []);
      return [...new Set(names)].sort();
    },
    open: (changes, opening) => open({ ...options, ...changes }, host, opening),
  };
}

async function open(options: LoaderOptions, host: Host, opening: Opening): Promise<Opened> {
  const { writes, repairs, reveals } = opening;
  const partial = options.partial || repairs;
  const loader = createLoader(options.schema, { ...options, partial }, host, false);
  loader.isReadOnly = !writes;
  if (repairs) allowRepair(loader.store);
  if (reveals) showSecrets(loader.store);
  const config = (await load(loader)) as WritableNode<unknown>;
  return { config, layers: layersOf(loader), store: loader.writable && storeOf(loader.writable) };
}

function layersOf({ slots, layers }: Loader): Opened["layers"] {
  const contents = slots.flatMap((slot) => slot.latest);
  return contents.flatMap((content) => {
    const layer = layers.get(content);
    return layer ? [{ content, layer }] : [];
  });
}

function storeOf({ source, context, latest }: Slot): OpenedStore {
  const heldIn = ({ data, removed, modes }: Content): unknown => [data, removed, modes];
  return {
    content: latest[0] ?? {},
    async replace(old, next, change) {
      // A read for a write is never a cached copy, and refuses what a newer program has migrated.
      const [base = {}] = [await source.load(context, true)].flat();
      if (!equal(heldIn(base), heldIn(old))) return false;
      return !!(await source.save?.(next, base, context, change));
    },
  };
}
