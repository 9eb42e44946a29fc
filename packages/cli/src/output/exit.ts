export const FINE = 0;
export const INVALID = 1;
export const WRONG_USE = 2;

export type ExitCode = typeof FINE | typeof INVALID | typeof WRONG_USE;

/** The command was called wrongly. The config itself may be fine. */
export class UsageError extends Error {}
