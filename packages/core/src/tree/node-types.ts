import type {
  Branch,
  IsOpen,
  IsTuple,
  KeyOf,
  ObjectLiteral,
  Primitive,
  ValueAt,
} from "../data/branch.ts";
import type { Frozen } from "../data/frozen.ts";

export type { Frozen };

/**
 * When a subscription starts and ends.
 *
 * @example
 * config.port.subscribe(listen, { immediate: true, signal: controller.signal });
 */
export interface SubscribeOptions {
  /** Also call the listener at once, with `undefined` as the previous value. */
  readonly immediate?: boolean | undefined;
  /** Unsubscribe when this signal aborts. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Any node whose `get` returns `T`. Take this where a function only reads.
 *
 * @example
 * const follow = (port: ReadableNode<number>) => port.subscribe(restart);
 * follow(config.server.port);
 */
export interface ReadableNode<out T> {
  /** The output: deeply frozen, and the same object until something under it changes. */
  readonly get: () => T;
  /** Calls the listener after each change at or under this node. Returns the way to stop. */
  readonly subscribe: {
    (
      listener: (value: T, previous: T) => void,
      options?: SubscribeOptions & { readonly immediate?: false | undefined },
    ): () => void;
    (
      listener: (value: T, previous: T | undefined) => void,
      options: SubscribeOptions | undefined,
    ): () => void;
  };
}

/**
 * Any node whose `get` returns `T` and whose `set` takes `In`.
 *
 * @example
 * const toggle = (flag: WritableNode<boolean>) => flag.set(!flag.get());
 * toggle(config.debug);
 */
export interface WritableNode<out T, in In = T> extends ReadableNode<T> {
  /** Validates the input, then replaces the value. A refused write throws and changes nothing. */
  readonly set: (input: In) => void;
}

/**
 * A place in a config: `get`, `set`, `subscribe`, and a child node for each key. `Out` is the
 * schema's output there and `In` is its input.
 *
 * @example
 * function move(server: ConfigNode<{ host: string; port: number }>) {
 *   server.port.set(server.port.get() + 1);
 * }
 */
export type ConfigNode<Out, In = Out> = WritableNode<Frozen<Out>, Frozen<In>> & Children<Out, In>;

/**
 * A place in what a transform made. No input stands behind it, so it has no `set`.
 *
 * @example
 * const config = defineConfig({ db: z.string().transform((url) => ({ host: hostOf(url) })) });
 * const host: DerivedNode<string> = config.db.host;
 */
export type DerivedNode<Out> = ReadableNode<Frozen<Out>> & Children<Out, never>;

/** The keys that a node keeps for itself. `at` reaches config keys of these names. */
export type ReservedKey = "get" | "set" | "subscribe" | "toJSON";

/** The node under the key `K` of a node with this output and input. */
export type ChildNode<Out, In, K> = NodeAt<Out, ChildInputs<Branch<Out>, In>, K>;

// Of the types that pass for a primitive, only `any` also takes `unknown`.
type Children<Out, In> = [Out] extends [Primitive]
  ? unknown extends Out
    ? AnyChildren<Out, In>
    : unknown
  : IsSimple<Out, In, keyof Out, keyof In> extends true
    ? Fields<Out, In, keyof Out>
    : [Branch<Out>] extends [never]
      ? unknown
      : Branches<Out, ChildInputs<Branch<Out>, In>, Intersect<KeysOfBranch<Branch<Out>>>>;

// Mapped, because the compiler takes a plain signature that refers to itself for an empty object.
type AnyChildren<Out, In> = {
  readonly [K in string]: [In] extends [never] ? DerivedNode<Out> : ConfigNode<Out>;
};

// Most of a config is required objects with the same ordinary keys going in and coming out.
// `Fields` gives for those what the general rule would, for far less of the compiler's time.
type IsSimple<Out, In, OutKeys, InKeys> = Out | In extends ObjectLiteral
  ? OutKeys | InKeys extends OutKeys & InKeys & string
    ? OutKeys & ReservedKey extends never
      ? [AllKeys<Out | In>, IsOpen<OutKeys>] extends [OutKeys, false]
        ? true
        : false
      : false
    : false
  : false;

type AllKeys<T> = T extends unknown ? keyof T : never;

type Fields<Out, In, Keys extends keyof Out> = {
  readonly [K in Keys]-?: ConfigNode<Out[K], In[K & keyof In]>;
};

// Mapping over `keyof` something, rather than a union of names, keeps a key's doc comment.
type Branches<Out, Inputs, Keys> = {
  readonly [K in keyof Keys as Exclude<K, ReservedKey | symbol>]-?: NodeAt<Out, Inputs, K>;
};

// The branches of a union pool only their keys. Intersecting their nodes instead would make the
// compiler work out every shared child at once, which never ends on a recursive union.
type KeysOfBranch<B> = B extends readonly unknown[]
  ? [{ [K in IndexOf<B>]: 0 }]
  : [{ [K in keyof B]-?: 0 }];

type Intersect<Boxed> = (Boxed extends unknown ? (boxed: Boxed) => void : never) extends (
  boxed: [infer All],
) => void
  ? All
  : never;

// `noUncheckedIndexedAccess` adds `undefined` to whatever an index signature gives, although the
// node is always there. Naming the first indexes spares the usual `hosts[0]` from that.
type IndexOf<B extends readonly unknown[]> =
  | (IsTuple<B> extends true ? Extract<keyof B, `${number}`> : never)
  | (number extends B["length"] ? number | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` : never);

// The input branches that children are written into. There are none when input and output have
// different keys, since a transform has then reshaped the object.
type ChildInputs<Branches, In> = unknown extends In
  ? unknown
  : [KeyOf<Branches>, KeyOf<Branch<In>>] extends [KeyOf<Branch<In>>, KeyOf<Branches>]
    ? Branch<In>
    : never;

type NodeAt<Out, Inputs, K> = [Inputs] extends [never]
  ? DerivedNode<OutputAt<Out, K>>
  : ConfigNode<OutputAt<Out, K>, unknown extends Inputs ? unknown : ValueAt<Inputs, K, never>>;

export type OutputAt<Out, K> = Out extends Branch<Out> ? ValueAt<Out, K, undefined> : undefined;
