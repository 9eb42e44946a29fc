import { perObject } from "@valiconf/core/loader";
import type { FileFollower, SourceContext } from "@valiconf/load";
import { Tracker } from "./tracker.ts";
import { watchTracker } from "./watcher.ts";

interface Followed {
  /** Not the source's own, which forgets at each load: a `…_FILE` is read later, when it is used. */
  tracker: Tracker;
  /** Set for as long as the config is watched. */
  changed?: () => void;
  stop?: () => void;
}

const followedBy = /* @__PURE__ */ perObject(
  (context: SourceContext): Followed => ({ tracker: new Tracker(context) }),
);

/** Lets sources that also run in browsers, such as `env`, have their files watched. */
export const fileFollower: FileFollower = {
  follow(context, path, read) {
    const followed = followedBy(context);
    try {
      return followed.tracker.read(path, read as () => Buffer | undefined);
    } finally {
      startIfNeeded(followed);
    }
  },
  watch(changed, context) {
    const followed = followedBy(context);
    followed.changed = changed;
    startIfNeeded(followed);
    return () => {
      followed.changed = undefined;
      followed.stop?.();
    };
  },
};

/** A watcher keeps the process alive, so there is none until there is a file. */
function startIfNeeded(followed: Followed): void {
  const { tracker, changed } = followed;
  if (changed && tracker.observed.size) followed.stop ??= watchTracker(tracker, changed);
}
