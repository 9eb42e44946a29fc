// What a script may ask of a peer: a process that runs one build and holds one config.

export interface Settings {
  count: number;
  title: string;
  proxy?: string;
  timeoutMs: number;
  hosts: string[];
  limits: Record<string, number>;
  db: { host: string; pool?: number };
}

export interface FileStore {
  file: string;
  /** Gives the store a migration, which changes the result if it runs twice. */
  migrates?: boolean;
}

export interface EtcdStore {
  hosts: string[];
  prefix: string;
  cacheFile?: string;
  timeout?: number;
}

export type Store = FileStore | EtcdStore;

export interface Commands {
  /** Closes the config that is open, loads a new one above a lower layer, and returns its values. */
  open(store: Store, options?: { watch: boolean }): Promise<Settings>;
  get(): Promise<Settings>;
  set(keys: string[], value: unknown): Promise<void>;
  increment(times: number): Promise<void>;
  /** Increments once, and pauses under the lock. Returns how often the batch's function ran. */
  incrementSlowly(signalFile: string): Promise<number>;
  /** Increments once, as soon as the file exists. */
  incrementAfter(signalFile: string): Promise<void>;
  /** Waits for the watch to bring that count, and returns every count that a listener has heard. */
  heardUpTo(count: number): Promise<number[]>;
}

export interface Request {
  command: keyof Commands;
  args: unknown[];
}

export interface Reply {
  result?: unknown;
  error?: string;
}
