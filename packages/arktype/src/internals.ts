/** ArkType's nodes and errors are not public, so they are read untyped. */
// biome-ignore lint/suspicious/noExplicitAny: the border with the library
export type Internal = any;
