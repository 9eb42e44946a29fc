import { copyFileSync, existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pack } from "../../e2e/tarball/app.ts";
import { root } from "../../scripts/manifest.ts";
import { npm, run } from "../../scripts/run.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.ts";

const CACHE = join(root, "node_modules/.cache/valiconf-releases");

/** Returns the path of a release's tarball, which is built from git history the first time. */
export function releaseTarball(hash: string): string {
  const cached = join(CACHE, `${hash}.tgz`);
  if (existsSync(cached)) return cached;

  inTemporaryFolder((folder) => {
    const tarball = build(hash, folder);
    // A run that is cut short must not leave half a tarball under the final name.
    const partial = `${cached}.${process.pid}`;
    mkdirSync(CACHE, { recursive: true });
    copyFileSync(tarball, partial);
    renameSync(partial, cached);
  });
  return cached;
}

/** Returns the full hash. */
export function findCommit(commit: string): string {
  try {
    return git("rev-parse", "--verify", `${commit}^{commit}`);
  } catch {
    const isShallow = git("rev-parse", "--is-shallow-repository") === "true";
    const advice = isShallow ? "The clone is shallow: run `git fetch --unshallow`." : "Fetch it.";
    throw new Error(`Release ${commit} is not in this clone's history. ${advice}`);
  }
}

function build(hash: string, folder: string): string {
  const archive = join(folder, "source.tar");
  const source = join(folder, "source");
  const packed = join(folder, "packed");
  mkdirSync(source);
  mkdirSync(packed);
  git("archive", "--output", archive, hash);
  run("tar", ["-xf", archive], source);
  // Packing builds, so the install need not.
  npm(["ci", "--prefer-offline", "--include=dev", "--ignore-scripts"], source);
  return pack(packed, source);
}

function git(...args: string[]): string {
  return run("git", args, root).trim();
}
