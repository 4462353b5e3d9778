#!/usr/bin/env node
// Installs packages of this checkout, with those of ours that they need, into the project in the current folder.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The tarballs stay in the project, so that its package.json works for everyone who clones it. */
const VENDOR = "vendor/keybook";
const OTHER_LOCK_FILES = ["pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

const root = resolve(fileURLToPath(new URL("..", import.meta.url)));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const packages = new Map(
  readdirSync(join(root, "packages"))
    .map((folder) => join(root, "packages", folder))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...manifestOf(folder), folder }))
    .filter((manifest) => !manifest.private)
    .map((manifest) => [manifest.name, manifest]),
);

function stop(code, message) {
  console.error(message);
  process.exit(code);
}

/** On Windows npm and npx are scripts, which only a shell runs. */
function run(cwd, command, ...args) {
  const shell = process.platform === "win32";
  const { status } = spawnSync(command, shell ? args.map((word) => `"${word}"`) : args, {
    cwd,
    shell,
    stdio: "inherit",
  });
  if (status !== 0) stop(1, `This failed in ${cwd}: ${command} ${args.join(" ")}`);
}

/** Some packages' names, with those of all of ours that they need. */
function withNeeds(names) {
  const all = new Set(names);
  for (const name of all) {
    const { dependencies, peerDependencies, peerDependenciesMeta } = packages.get(name);
    for (const needed of Object.keys({ ...dependencies, ...peerDependencies }))
      if (packages.has(needed) && !peerDependenciesMeta?.[needed]?.optional) all.add(needed);
  }
  return [...all];
}

const stemOf = (name) => name.replace("@", "").replace("/", "-");

/** Builds and packs. A tarball's name changes with its content, or npm would keep the one in its cache. */
function pack(names) {
  const scratch = mkdtempSync(join(tmpdir(), "keybook-pack-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const pnpm = (...args) => run(root, "npx", "--yes", manifestOf(root).packageManager, ...args);
  const filters = names.map((name) => `--filter=${name}`);
  pnpm("install", "--frozen-lockfile");
  pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only", ...filters);
  pnpm(...filters, "pack", "--pack-destination", scratch, "--reporter=silent");
  mkdirSync(VENDOR, { recursive: true });
  return names.map((name) => {
    const packed = join(scratch, `${stemOf(name)}-${packages.get(name).version}.tgz`);
    const hash = createHash("sha256").update(readFileSync(packed)).digest("hex").slice(0, 8);
    const path = `${VENDOR}/${stemOf(name)}.${hash}.tgz`;
    copyFileSync(packed, path);
    return { name, path };
  });
}

const words = process.argv.slice(2);
const flags = words.filter((word) => word.startsWith("-"));
const wanted = words.filter((word) => !word.startsWith("-"));
const unknown = wanted.find((name) => !packages.has(name));
if (unknown || wanted.length === 0) {
  const usage = `Usage: node scripts/install.mjs PACKAGE... [NPM'S FLAGS]\nPackages: ${[...packages.keys()].sort().join(", ")}`;
  stop(2, unknown ? `There is no package called ${JSON.stringify(unknown)}\n${usage}` : usage);
}
if (!existsSync("package.json") || process.cwd() === root)
  stop(2, "Run this in the folder of your own project, where its package.json is.");

// Those installed earlier are renewed too, since packages of different commits need not work together.
const { dependencies, devDependencies } = manifestOf(".");
const earlier = Object.entries({ ...dependencies, ...devDependencies }).filter(
  ([name, specifier]) => packages.has(name) && specifier.includes(VENDOR),
);
const tarballs = pack(withNeeds([...wanted, ...earlier.map(([name]) => name)]));

const lockFile = OTHER_LOCK_FILES.find((name) => existsSync(name));
if (lockFile) {
  const entries = JSON.stringify(
    Object.fromEntries(tarballs.map(({ name, path }) => [name, `file:${path}`])),
    null,
    2,
  );
  stop(
    1,
    `The packages are in ${VENDOR}, but are not installed, since this project has a ${lockFile}. Add these to\n` +
      `"dependencies" and to your package manager's "overrides" or "resolutions", and then install:\n${entries}`,
  );
}

// A flag such as --save-dev must not move the packages that the project's own code needs.
const isKept = ({ name }) => flags.length > 0 && dependencies?.[name] !== undefined;
const specifiers = (list) => list.map(({ path }) => `./${path}`);
if (tarballs.some(isKept)) run(".", "npm", "install", ...specifiers(tarballs.filter(isKept)));
if (!tarballs.every(isKept))
  run(".", "npm", "install", ...flags, ...specifiers(tarballs.filter((each) => !isKept(each))));
for (const [name, specifier] of earlier) {
  const old = `${VENDOR}/${specifier.split("/").at(-1)}`;
  if (old !== tarballs.find((each) => each.name === name).path) rmSync(old, { force: true });
}
