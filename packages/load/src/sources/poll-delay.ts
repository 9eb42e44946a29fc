/** A timer set for any longer fires at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

const MOST_DOUBLINGS = 4;
/** A server's mistake must not stop the polling for good. */
const LONGEST_WAIT = 60 * 60 * 1000;

/** When the server asks to be tried again, by its `Retry-After` header: seconds, or a date. */
export function retryTime(header: string | null): number | undefined {
  // The asctime form names no zone, and is not local time.
  const text = (header ?? "").trim().replace(/:\d\d \d{4}$/, "$& GMT");
  const time = /^\d+$/.test(text) ? Date.now() + Number(text) * 1000 : Date.parse(text);
  return Number.isNaN(time) ? undefined : Math.min(time, Date.now() + LONGEST_WAIT);
}

/** The milliseconds until the next poll. Jitter keeps a fleet from coming back all at once. */
export function pollDelay(interval: number, failures: number, retryAt = 0): number {
  if (!failures) return interval;
  const longest = interval * 2 ** Math.min(failures, MOST_DOUBLINGS);
  const backoff = longest * (0.5 + Math.random() / 2);
  const asked = retryAt - Date.now() + Math.random() * interval;
  return Math.min(Math.max(backoff, asked), LONGEST_DELAY);
}
