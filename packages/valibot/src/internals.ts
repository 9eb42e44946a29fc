/** Valibot's schemas and issues are read untyped, so that no declaration needs it installed. */
// biome-ignore lint/suspicious/noExplicitAny: the border with the library
export type Internal = any;
