import type { Branch, Key } from "../data/branch.ts";
import type { ChildNode, ConfigNode, ReadableNode, ReservedKey } from "./node-types.ts";

/**
 * The type of `at`. A literal path is checked and gives the node's exact type; a path known only
 * at run time gives a `ConfigNode<unknown>`.
 *
 * @example
 * at(config, "hosts[0].name").get();
 * at(config, ["domains", "a.example", "port"]).set(443);
 */
export interface At {
  // biome-ignore lint/style/useShorthandFunctionType: an interface keeps its name in hovers.
  <Node extends ReadableNode<unknown>, const Path extends string | readonly Key[]>(
    node: Node,
    path: Checked<Path, Walk<Node, KeysOf<Path>>>,
  ): Found<Walk<Node, KeysOf<Path>>>;
}

// The given path is followed key by key. Listing every valid path instead would cost as much as
// the config is large, and never end on a recursive one.
type Walk<Node, Keys, Passed extends Key[] = []> = Keys extends readonly [
  infer K extends Key,
  ...infer Rest,
]
  ? Continue<Step<Node, K>, Node, Rest, Passed, K>
  : Keys extends readonly []
    ? Node
    : ConfigNode<unknown>;

type Continue<Next, Node, Rest, Passed extends Key[], K extends Key> = Next extends undefined
  ? WrongKey<Passed, Exclude<keyof Node, ReservedKey | symbol>>
  : Walk<Next, Rest, [...Passed, K]>;

// Gives `undefined` where there is no such child. Reading `Node[K]` reuses the type that property
// access has already made.
type Step<Node, K extends Key> = K extends ReservedKey
  ? HiddenChild<OutputOfNode<Node>, InputOfNode<Node>, K>
  : K extends keyof Node
    ? Node[K]
    : Respelled<K> extends infer Other extends keyof Node
      ? Node[Other]
      : unknown extends OutputOfNode<Node>
        ? ConfigNode<unknown>
        : string extends K
          ? ConfigNode<unknown>
          : number extends K
            ? ConfigNode<unknown>
            : undefined;

// `0` and `"0"` are one key at run time, but two to the compiler.
export type Respelled<K extends Key> = K extends number
  ? `${K}`
  : K extends `${infer Index extends number}`
    ? Index
    : K;

type HiddenChild<Out, In, K> = unknown extends Out
  ? ConfigNode<Out>
  : true extends HasKey<Branch<Out>, K>
    ? ChildNode<Out, In, K>
    : undefined;

type HasKey<B, K> = B extends unknown ? (K extends keyof B ? true : never) : never;
type OutputOfNode<Node> = Node extends ReadableNode<infer Out> ? Out : never;
type InputOfNode<Node> = Node extends { readonly set: (input: infer In) => void } ? In : never;

export type KeysOf<Path> = Path extends string ? (string extends Path ? Key[] : Split<Path>) : Path;

// Quoted keys come out first, since they may hold dots and brackets of their own.
type Split<Path, Keys extends string[] = []> = Path extends `${infer Head}[${infer Tail}`
  ? Path extends `${infer Before}["${infer K}"]${infer Rest}`
    ? Split<Rest, [...Split<Before, Keys>, K]>
    : Tail extends `${infer K}]${infer Rest}`
      ? Split<`${Head}.${K}${Rest}`, Keys>
      : [...Keys, Path]
  : Path extends `${infer Head}.${infer Rest}`
    ? Split<Rest, Head extends "" ? Keys : [...Keys, Head]>
    : Path extends ""
      ? Keys
      : [...Keys, Path];

export interface WrongKey<Passed, Choices> {
  readonly passed: Passed;
  readonly choices: Choices;
}

// A wrong path is asked to be one of the right paths nearest to it, which gives the compiler's
// "Did you mean" and the editor's completions. A key that holds a dot has no dotted spelling.
type Checked<Path, Result> = [Result] extends [ReadableNode<unknown>]
  ? Path
  : Nearest<Result, Path extends string ? true : false>;

export type Nearest<Result, Dotted> =
  Result extends WrongKey<infer Passed extends Key[], infer Choices>
    ? Dotted extends true
      ? Join<
          [Choices] extends [never] ? Passed : [...Passed, Exclude<Choices, `${string}.${string}`>]
        >
      : Readonly<[Choices] extends [never] ? Passed : [...Passed, Choices]>
    : never;

type Join<Keys> = Keys extends [infer K extends Key, ...infer Rest]
  ? Rest extends []
    ? `${K}`
    : `${K}.${Join<Rest>}`
  : "";

// One error at the path is enough: what follows a wrong one is typed loosely.
type Found<Result> = Result extends ReadableNode<unknown> ? Result : ConfigNode<unknown>;
