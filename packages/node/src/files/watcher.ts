import { type FSWatcher, watch } from "node:fs";
import { dirname } from "node:path";
import type { Source } from "@valiconf/load";
import { realPath } from "./read.ts";
import {
  ABSENT,
  EMPTY,
  isReplaced,
  type Observed,
  REWRITE_TIME,
  type Tracker,
  trackerOf,
} from "./tracker.ts";

// File events differ between systems and are lost on network mounts, renames and repointed links.
// So they only say when to look. What changed is decided by looking, which a timer also does.

const POLL = 500;
/** How long a file that was put in place whole must stay as it is before it is read, in milliseconds. */
const QUIET = 40;
/** The same for one that is written in place, whose writer may only have paused. */
const QUIET_IN_PLACE = 500;
/** Editors delete a file to save it, and writers truncate first: neither is a change yet. */
const QUIET_IF: Record<string, number> = { [ABSENT]: 250, [EMPTY]: REWRITE_TIME };
/** After this, files no longer wait for each other, and one that is replaced without rest is read. */
const PATIENCE = 2000;

interface Change {
  tracker: Tracker;
  entry: Observed;
  now: string;
}

interface Pending {
  now: string;
  since: number;
  isWhole: boolean;
}

/** Watches all the files of one config, so that edits made together arrive together. */
class Watcher {
  readonly sources = new Map<Tracker, () => void>();
  private readonly folders = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;
  private due = Infinity;
  /** How each changed entry looks now, and since when. */
  private pending = new Map<Observed, Pending>();
  private firstChange = 0;

  constructor(private readonly keepsAlive: boolean) {}

  lookIn(delay: number): void {
    const due = performance.now() + delay;
    if (due >= this.due) return;
    clearTimeout(this.timer);
    this.due = due;
    this.timer = setTimeout(() => this.look(), delay);
    if (!this.keepsAlive) this.timer.unref();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.due = -Infinity;
    for (const watcher of this.folders.values()) watcher.close();
  }

  private look(): void {
    this.due = Infinity;
    const all = [...this.sources.keys()].flatMap((tracker) =>
      Array.from(tracker.observed.values(), (entry) => ({ tracker, entry, now: entry.look() })),
    );
    this.follow(all.map(({ entry }) => entry));
    const changes = all.filter(({ entry, now }) => now !== entry.seen);
    const ready = this.settled(changes);
    for (const { entry, now } of ready) {
      this.pending.delete(entry);
      entry.seen = now;
      // It has stayed empty, so its old bytes are no longer a stand-in.
      if (now === EMPTY) entry.bytes = undefined;
    }
    for (const tracker of new Set(ready.map((change) => change.tracker)))
      this.sources.get(tracker)?.();
    this.lookIn(changes.length ? QUIET : POLL);
  }

  /** The changes to read now. A source reads all its files at once, so it waits for each of them. */
  private settled(changes: Change[]): Change[] {
    const time = performance.now();
    const before = this.pending;
    if (!before.size) this.firstChange = time;
    const isPatient = time - this.firstChange <= PATIENCE;
    const restless = new Set<Tracker>();
    this.pending = new Map();
    for (const { tracker, entry, now } of changes) {
      let state = before.get(entry);
      if (state?.now !== now) {
        state = { now, since: time, isWhole: isReplaced(entry, state?.now ?? entry.seen, now) };
      }
      this.pending.set(entry, state);
      const quietIfWhole = isPatient ? QUIET : 0;
      const quiet = QUIET_IF[now] ?? (state.isWhole ? quietIfWhole : QUIET_IN_PLACE);
      if (time - state.since < quiet) restless.add(tracker);
    }
    if (restless.size && isPatient) return [];
    return changes.filter(({ tracker }) => !restless.has(tracker));
  }

  private follow(entries: Observed[]): void {
    const wanted = new Set(
      entries.flatMap(({ path, isFolder }) =>
        isFolder ? [path] : [dirname(path), dirname(realPath(path))],
      ),
    );
    for (const [folder, watcher] of this.folders) {
      if (!wanted.delete(folder)) this.drop(folder, watcher);
    }
    for (const folder of wanted) {
      try {
        const watcher = watch(folder, { persistent: this.keepsAlive }, () => this.lookIn(10));
        this.folders.set(
          folder,
          watcher.on("error", () => this.drop(folder, watcher)),
        );
      } catch {
        // The folder is not there yet, or the system has no watches left. The timer covers both.
      }
    }
  }

  private drop(folder: string, watcher: FSWatcher): void {
    watcher.close();
    this.folders.delete(folder);
  }
}

const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Watcher>();

/** The `watch` of every source that reads through a tracker. */
export const watchFiles: NonNullable<Source["watch"]> = (changed, context) =>
  watchTracker(trackerOf(context), changed);

export function watchTracker(tracker: Tracker, changed: () => void): () => void {
  const { signal, keepAlive = true } = tracker.context;
  const watcher = watchers.get(signal) ?? new Watcher(keepAlive);
  watchers.set(signal, watcher);
  tracker.watched = true;
  watcher.sources.set(tracker, changed);
  watcher.lookIn(0);
  return () => watcher.stop();
}
