// A file that replaces the store, or holds its old values, must be open to the same people.
import fs from "node:fs";
import { attempt, codeOf } from "../files/read.ts";
import { copyAcl, hasAcl } from "./acl.ts";

/** How a mount, or Node's permission model, says that it does not do such a thing. */
const NOT_OFFERED = ["EINVAL", "ENOSYS", "ENOTSUP", "EPERM", "ERR_ACCESS_DENIED"];

export function isNotOffered(error: unknown): boolean {
  return NOT_OFFERED.includes(codeOf(error) ?? "");
}

/** Node's permission model allows no `fchmod`, `fchown` or `fsync`, whatever the file. */
export function isConfined(): boolean {
  return process.permission !== undefined;
}

export interface OpenFile {
  path: string;
  descriptor: number;
}

/** Gives a file the store's owner, mode and ACL. Where there is no store yet, it is private. */
export function copyPermissions(store: string, file: OpenFile): void {
  const wanted = fs.statSync(store, { throwIfNoEntry: false });
  const own = fs.fstatSync(file.descriptor);
  if (wanted && (own.uid !== wanted.uid || own.gid !== wanted.gid)) copyOwner(wanted, file);

  const mode = wanted ? wanted.mode & 0o7777 : 0o600;
  // In a file with an ACL, the group's bits are the most that the ACL gives to anyone.
  const groupBits = process.platform === "linux" ? (mode >> 3) & 7 : 0;
  const mayOpenUp = groupBits & ~mode;
  // Where it could let someone in, what is remembered of an ACL is not relied on.
  const needsCopy = groupBits && (mayOpenUp || hasAcl(store, file.descriptor));
  if (needsCopy && copyAcl(store, file.descriptor)) return;
  if ((own.mode & 0o7777) === mode) return;
  if (mayOpenUp) {
    throw new Error(
      "it may have an ACL, which only GNU cp can carry over, and cp could not. Install coreutils, let the program start it, or give the file's group no more than others have (chmod g=o)",
    );
  }
  try {
    if (isConfined()) fs.chmodSync(file.path, mode);
    else fs.fchmodSync(file.descriptor, mode);
  } catch (error) {
    const isMoreOpen = wanted && own.mode & ~mode & 0o077;
    if (isMoreOpen || !isNotOffered(error)) throw error;
  }
}

function copyOwner({ uid, gid }: fs.Stats, { path, descriptor }: OpenFile): void {
  const giveTo = (user: number): void =>
    isConfined() ? fs.lchownSync(path, user, gid) : fs.fchownSync(descriptor, user, gid);
  try {
    giveTo(uid);
  } catch {
    // Only root may give a file away, but any member of the group may keep the group.
    attempt(() => giveTo(-1));
  }
}
