import type { CheckedPattern, KeysOf } from "@valiconf/core/loader";
import type { Conversion } from "./renames.ts";

export type AnyRenamed = Readonly<Record<string, string | Conversion>>;

/** `Renamed` if each target is in `T`, or at or under an old path. Else it asks for the nearest paths. */
export type CheckedRenamed<Renamed, Obsolete, T> = string extends keyof Renamed
  ? Renamed
  : Renamed extends Mended<Renamed, keyof Renamed | Obsolete, T>
    ? Renamed
    : NoInfer<Mended<Renamed, keyof Renamed | Obsolete, T>>;

type Mended<Renamed, Old, T> = { [From in keyof Renamed]: Entry<Renamed[From], Old, T> };

type Entry<Given, Old, T> = Given extends { to: infer To }
  ? Omit<Conversion, "to"> & { to: Entry<To, Old, T> }
  : KeysOf<Given> extends AtOrUnder<KeysOf<Old>>
    ? Given
    : CheckedPattern<Given, T>;

type AtOrUnder<Keys> = Keys extends unknown[]
  ? [...{ [At in keyof Keys]: Keys[At] extends "*" ? string : Keys[At] }, ...unknown[]]
  : never;
