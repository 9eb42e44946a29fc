import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DEPENDENCY_FIELDS, type Manifest, readManifest, root } from "./manifest.ts";

const read = (file: string): string => readFileSync(join(root, file), "utf8");
const unquote = (text: string): string => text.replace(/^'(.*)'$/, "$1");

/** One line for each dependency, so that two lists can be compared as sets. */
function declared(manifest: Manifest, fields: readonly (keyof Manifest)[]): string[] {
  return fields.flatMap((field) =>
    Object.entries(manifest[field] ?? {}).map(([name, range]) => `${field} ${name}@${range}`),
  );
}

/** pnpm indents this section by a fixed rule, which spares the project a YAML parser. */
function pnpmImporters(lockfile: string): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  const keys: string[] = [];
  for (const line of lockfile.split(/\r?\n/)) {
    const [, indent = "", key, value = ""] = /^( *)('[^']+'|[^\s:]+):(?: (.*))?$/.exec(line) ?? [];
    if (key === undefined) continue;
    keys.splice(indent.length / 2, keys.length, unquote(key));
    const [section, folder = "", field, name, property] = keys;
    if (section !== "importers" || property !== "specifier") continue;
    importers.set(folder, [...(importers.get(folder) ?? []), `${field} ${name}@${unquote(value)}`]);
  }
  return importers;
}

function differences(label: string, wanted: string[], locked: string[]): string[] {
  return [
    ...wanted.filter((line) => !locked.includes(line)).map((line) => `${label} lacks ${line}`),
    ...locked.filter((line) => !wanted.includes(line)).map((line) => `${label} still has ${line}`),
  ];
}

function checkNpm(lockfile: string): string[] {
  const locked: Manifest = JSON.parse(lockfile).packages[""];
  const manifest = readManifest();
  const summary = (of: Manifest): string[] => [
    `${of.name}@${of.version}`,
    ...declared(of, [...DEPENDENCY_FIELDS, "peerDependencies"]),
  ];
  return [
    ...differences("package-lock.json", summary(manifest), summary(locked)),
    ...(/"resolved":/.test(lockfile) ? ["package-lock.json records a registry's address"] : []),
  ];
}

function checkPnpm(lockfile: string): string[] {
  const importers = pnpmImporters(lockfile);
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  const folders = [".", ...packages, "examples/settings-page"];
  return [
    ...folders.flatMap((folder) => {
      const manifest = readManifest(folder);
      const wanted = declared(manifest, DEPENDENCY_FIELDS);
      // pnpm installs a peer that is not also a dev dependency, and lists it as a dependency.
      const peers = declared({ dependencies: manifest.peerDependencies }, ["dependencies"]);
      const locked = (importers.get(folder) ?? []).filter(
        (line) => wanted.includes(line) || !peers.includes(line),
      );
      return differences(`pnpm-lock.yaml (${folder})`, wanted, locked);
    }),
    ...(/\b(tarball|registry): +'?https?:/.test(lockfile)
      ? ["pnpm-lock.yaml records a registry's address"]
      : []),
  ];
}

const problems = [...checkNpm(read("package-lock.json")), ...checkPnpm(read("pnpm-lock.yaml"))];

if (problems.length > 0) {
  console.error(`${problems.join("\n")}\n\nRun \`npm run lockfiles\` and commit both files.`);
  process.exitCode = 1;
} else {
  console.log("Both lockfiles agree with package.json and record no registry.");
}
