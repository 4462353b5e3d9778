// Makes dist/: the command with all of its libraries, split so that each command loads only what it runs.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

const shared = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  write: false,
};

/** Puts lazy-remark.ts, which says why, in the place of the file that loads remark. */
const lazyRemark = {
  name: "lazy-remark",
  setup({ onResolve }) {
    onResolve({ filter: /\/parse\.js$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path) === join(root, "../markup/dist/markdown/parse.js")
        ? { path: join(root, "src/input/lazy-remark.ts"), sideEffects: false }
        : undefined,
    );
  },
};

/** The same for lazy-width.ts and string-width. */
const lazyWidth = {
  name: "lazy-width",
  setup({ onResolve }) {
    onResolve({ filter: /^string-width$/ }, () => ({
      path: join(root, "src/lazy-width.ts"),
      sideEffects: false,
    }));
  },
};

const lazy = await build({
  ...shared,
  entryPoints: {
    remark: "../markup/dist/markdown/parse.js",
    "string-width": "../terminal/node_modules/string-width/index.js",
  },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});

const command = await build({
  ...shared,
  entryPoints: {
    main: "src/main.ts",
    "keymap-worker": "../check/dist/keymaps/node/keymap-worker.js",
  },
  splitting: true,
  format: "esm",
  // It finds its binary from its own place in node_modules.
  external: ["satteri"],
  plugins: [lazyWidth, lazyRemark],
  define: { KEYBOOK_VERSION: JSON.stringify(manifestOf(root).version) },
});
const outputFiles = [...lazy.outputFiles, ...command.outputFiles];

function licences() {
  const folders = Object.keys({ ...lazy.metafile.inputs, ...command.metafile.inputs }).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((path) => {
    const folder = join(root, path);
    const { name, version, main, licenses, license = licenses?.[0].type } = manifestOf(folder);
    const read = (file) => readFileSync(join(folder, file), "utf8").trim();
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    // Some packages have their notice only in the comment at the top of their code.
    const header = () => main && /^(\/\/.*\n)+/.exec(read(main))?.[0];
    const text =
      files.map(read).join("\n\n") || header() || `By ${JSON.stringify(manifestOf(folder).author)}`;
    if (!license && files.length === 0) throw new Error(`${name} is bundled but states no licence`);
    return `${name} ${version} (${license ?? "see below"})\n\n${text}\n`;
  });
  return ["The keybook command includes these libraries.\n", ...notices.sort()].join(`\n${"-".repeat(78)}\n`);
}

// Libraries in CommonJS load Node's modules through a stand-in of esbuild's, which needs a real `require`.
const REQUIRE =
  'import{createRequire as $createRequire}from"node:module";const require=$createRequire(import.meta.url);\n';
const withRequire = (text) => (text.includes("Dynamic require of") ? REQUIRE + text : text);

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), withRequire(text)]));
files.set("THIRD-PARTY-NOTICES.txt", licences());

// The entry is replaced last, so that the command works throughout a rebuild.
mkdirSync(dist, { recursive: true });
for (const name of [...files.keys()].sort((a, b) => Number(a === "main.js") - Number(b === "main.js"))) {
  const temporary = join(dist, `${name}.${process.pid}`);
  writeFileSync(temporary, files.get(name));
  renameSync(temporary, join(dist, name));
}
for (const name of readdirSync(dist)) {
  if (!files.has(name)) rmSync(join(dist, name), { recursive: true, force: true });
}
