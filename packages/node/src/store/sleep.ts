/** Blocks the thread without spinning. `set` is synchronous, so it has no other way to wait. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
