import fs from "node:fs";

/** Gives an open file the store's mode and owner. Where there is no store yet, it is private. */
export function copyPermissions(descriptor: number, store: fs.Stats | undefined): void {
  const own = fs.fstatSync(descriptor);
  if (store && (own.uid !== store.uid || own.gid !== store.gid)) {
    // Only root may give a file away, but any member of the group may keep the group.
    if (!changeOwner(descriptor, store.uid, store.gid)) changeOwner(descriptor, -1, store.gid);
  }
  const mode = store ? store.mode & 0o7777 : 0o600;
  if ((own.mode & 0o7777) !== mode) fs.fchmodSync(descriptor, mode);
}

function changeOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}
