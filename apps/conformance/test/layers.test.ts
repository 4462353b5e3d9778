import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));

const hostless = ["core", "keymap", "completion", "files", "commands", "minibuffer"];
const uses = {
  core: [],
  keymap: ["core"],
  completion: [],
  files: ["completion"],
  commands: ["core", "keymap"],
  minibuffer: ["core", "keymap", "completion", "files", "commands"],
  dom: hostless,
  terminal: hostless,
  texinfo: [],
  markup: ["core", "keymap", "texinfo"],
  check: ["core", "keymap", "texinfo", "markup"],
  "doc-render": ["core", "keymap", "texinfo", "markup", "check"],
  react: [...hostless, "dom"],
  plugins: ["core", "keymap", "texinfo", "markup", "check"],
  reader: [...hostless, "dom"],
  "info-reader": [...hostless, "terminal"],
  cli: [
    ...hostless,
    "info-reader",
    "dom",
    "terminal",
    "texinfo",
    "markup",
    "check",
    "plugins",
    "doc-render",
    "reader",
  ],
};
const portable = [...hostless, "texinfo", "markup", "check", "doc-render"];

const manifest = (name) => JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));

const importsOf = (file) =>
  [
    ...readFileSync(file, "utf8").matchAll(
      /^(?:import|export|\})[^"\n]*?\bfrom "([^"]+)";|^(?:import|declare module) "([^"]+)"|\bimport\("([^"]+)"\)/gm,
    ),
  ].map((match) => match[1] ?? match[2] ?? match[3]);

function sourceImports(name) {
  const source = join(packages, name, "src");
  return readdirSync(source, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      importsOf(join(source, file)).map((specifier) => ({ file: join(source, file), specifier })),
    );
}

/** What the built file imports from outside its package, itself or through its own files. */
function reachable(file, seen = new Set()) {
  if (seen.has(file)) return [];
  seen.add(file);
  return importsOf(file).flatMap((specifier) =>
    specifier.startsWith(".") ? reachable(resolve(dirname(file), specifier), seen) : [specifier],
  );
}

/**
 * The parts that an import crosses between: the two entries of the deepest folder that holds both files.
 * A folder counts as one part, and so does each file that lies beside it. So a folder may use `types.ts`
 * and be used by `index.ts`, but may not both use a file and be used by it.
 */
function partsJoined(from, to) {
  const paths = [from.split(sep), to.split(sep)];
  const depth = paths[0].findIndex((name, index) => name !== paths[1][index]) + 1;
  return paths.map((path) => path.slice(0, depth).join("/") + (depth < path.length ? "/" : ""));
}

/** For each folder that its own imports lead back to, the shortest chain of imports that does so. */
function folderCycles(imports) {
  const steps = imports.map(([from, to]) => ({ parts: partsJoined(from, to), text: `${from} → ${to}` }));
  const folders = new Set(steps.map(({ parts }) => parts[0]).filter((part) => part.endsWith("/")));
  return [...folders].flatMap((folder) => {
    // A Map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
    const chains = new Map([[folder, []]]);
    for (const [part, chain] of chains) {
      for (const { parts, text } of steps.filter((step) => step.parts[0] === part)) {
        if (parts[1] === folder) return [[...chain, text]];
        if (!chains.has(parts[1])) chains.set(parts[1], [...chain, text]);
      }
    }
    return [];
  });
}

/** Each import within a package, of types too, as two paths from `src` that end as imports do. */
function ownImports(name) {
  const short = (path) => relative(join(packages, name, "src"), path).replace(/\.tsx?$/, ".js");
  return sourceImports(name)
    .filter(({ specifier }) => specifier.startsWith("."))
    .map(({ file, specifier }) => [short(file), short(resolve(dirname(file), specifier))]);
}

test.each([
  ["two folders", "a/x>b/x b/y>a/y", 2],
  ["three folders", "a/x>b/x b/y>c/x c/y>a/y", 3],
  ["two subfolders", "a/b/x>a/c/x a/c/y>a/b/y", 2],
  ["a folder and a file beside it", "a/x>shared shared>a/y", 1],
  ["a folder between two files", "index>a/x a/x>types", 0],
  ["two files of one folder", "a/x>a/y a/y>a/x", 0],
])("the search for cycles is right about %s", (_, imports, count) => {
  const pairs = imports.split(" ").map((pair) => pair.replaceAll("/", sep).split(">"));
  expect(folderCycles(pairs)).toHaveLength(count);
});

test("every package has its place in the layers", () => {
  expect(readdirSync(packages).sort()).toEqual(Object.keys(uses).sort());
});

describe.each(Object.keys(uses))("%s", (name) => {
  test("imports only the layers beneath it", () => {
    const ours = [
      ...sourceImports(name).map(({ specifier }) => specifier),
      ...Object.keys(manifest(name).dependencies ?? {}),
    ]
      .map((specifier) => /^@keybook\/([^/]+)/.exec(specifier)?.[1])
      .filter(Boolean);
    expect(ours.filter((used) => !uses[name].includes(used))).toEqual([]);
  });

  test("has folders whose imports go one way", () => {
    expect(ownImports(name)).not.toEqual([]);
    expect(folderCycles(ownImports(name))).toEqual([]);
  });

  test("reaches no other package by a relative path", () => {
    const escaping = sourceImports(name).filter(
      ({ file, specifier }) =>
        specifier.startsWith(".") &&
        !resolve(dirname(file), specifier).startsWith(join(packages, name) + sep),
    );
    expect(escaping).toEqual([]);
  });
});

test.each(portable)("%s needs Node only behind /node", (name) => {
  const entries = Object.entries(manifest(name).exports).filter(
    ([path, target]) => path !== "./node" && target.default,
  );
  const imported = entries.flatMap(([, target]) => reachable(join(packages, name, target.default)));
  expect(entries.length).toBeGreaterThan(0);
  expect(imported.filter((specifier) => isBuiltin(specifier) || specifier.endsWith("/node"))).toEqual([]);
  expect(manifest(name).sideEffects).toBe(false);
});

test.each(["core", "keymap", "completion"])("%s has no third-party dependency", (name) => {
  expect(
    Object.keys(manifest(name).dependencies ?? {}).filter((each) => !each.startsWith("@keybook/")),
  ).toEqual([]);
});

test.each(Object.keys(uses))("%s declares just the dependencies that its built files import", (name) => {
  const built = join(packages, name, "dist");
  const { dependencies = {}, peerDependencies, bin } = manifest(name);
  const imported = readdirSync(built, { recursive: true })
    // Bundles carry their libraries, and the reader's are text.
    .filter((file) => /\.(js|d\.ts)$/.test(file) && !bin && file !== "assets.js")
    .flatMap((file) => importsOf(join(built, file)))
    .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  const declared = Object.keys({ ...dependencies, ...peerDependencies }).map((each) =>
    each.replace("@types/", ""),
  );
  expect(declared.filter((each) => !imported.includes(each))).toEqual([]);
  expect([...new Set(imported)].filter((each) => !declared.includes(each))).toEqual([]);
});
