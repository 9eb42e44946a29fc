/** A key of an object, or an index of an array. */
export type Key = string | number;

/** What can never have children, branded or not. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined;
type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

// Only methods compare their parameters both ways, which tells `format(x: T)` from a callback
// held in a property. A function with no parameters could be either, and counts as a method.
type MethodKeys<T> = {
  [K in keyof T]-?: T[K] extends (...args: never) => unknown
    ? unknown extends T[K]
      ? never
      : ((...args: never[]) => never) extends T[K]
        ? K
        : never
    : never;
}[keyof T];

// Classes and interfaces look alike. What gives a class away is a method, or a private member,
// which a mapped copy loses. An Error has neither.
type UnlessInstance<T> = [MethodKeys<T>] extends [never]
  ? { [K in keyof T]: T[K] } extends T
    ? keyof Error extends keyof T
      ? never
      : T
    : never
  : never;

/**
 * An object type written as a literal, which is what every schema library infers. Classes and
 * interfaces do not fit an index signature that they do not declare. This one is over symbols, so
 * that no property's type has to be worked out to check it.
 */
export type ObjectLiteral = { readonly [key: symbol]: unknown };

/**
 * The members of `T` that have children: arrays and plain objects. Primitives come first because
 * a branded one is also an object type.
 */
export type Branch<T> = T extends Primitive
  ? never
  : T extends ObjectLiteral | readonly unknown[]
    ? T
    : T extends Callable
      ? never
      : UnlessInstance<T>;

/** Whether an array type gives some position a type of its own. */
export type IsTuple<T> = "0" extends keyof T
  ? true
  : T extends readonly [...unknown[], unknown]
    ? true
    : false;

/** The keys that any member of `T` has. An array's are `number`, and any record's are `string`. */
export type KeyOf<T> = T extends readonly unknown[] ? number : Widened<Exclude<keyof T, symbol>>;

/** Whether `K` stands for endless keys, as `string` or a template does, and names none. */
export type IsOpen<K> = Record<never, never> extends Record<K & PropertyKey, 0> ? true : false;

type Widened<K> = K extends unknown ? (IsOpen<K> extends true ? string : K) : never;

/** What the branches `T` hold under `K`, with `Absent` for each one that may hold nothing there. */
export type ValueAt<T, K, Absent> = T extends readonly unknown[]
  ? ItemAt<T, K, Absent>
  : K extends keyof T
    ? T[K] | (IsDeclared<T, K> extends true ? never : Absent)
    : Absent;

type ItemAt<T extends readonly unknown[], K, Absent> = K extends number | `${number}`
  ? `${K}` extends keyof T
    ? T[`${K}`]
    : number extends T["length"]
      ? RestOf<T>[number] | Absent
      : Absent
  : Absent;

type RestOf<T extends readonly unknown[]> = T extends readonly [unknown, ...infer Rest]
  ? RestOf<Rest>
  : T;

// An index signature answers for every key, so only a required property proves presence.
type IsDeclared<T, K extends keyof T> =
  IsOpen<K> extends true ? false : T extends Record<K, unknown> ? true : false;
