// Makes dist/: the command with all of its libraries, split so that each command loads only what it runs.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The names of functions are kept, so that a stack trace can be read. */
async function bundle(input, extension, { groups = [], ...options } = {}) {
  const { output } = await build({
    cwd: root,
    input,
    platform: "node",
    transform: { target: "node20", define: { KEYBOOK_VERSION: JSON.stringify(manifestOf(root).version) } },
    checks: { ineffectiveChunkOptimization: false },
    write: false,
    ...options,
    output: {
      format: extension === "cjs" ? "cjs" : "esm",
      strict: true,
      minifyInternalExports: false,
      codeSplitting: { groups },
      exports: "named",
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      minify: { compress: true, mangle: { toplevel: false, keepNames: true }, codegen: { asciiOnly: true } },
    },
  });
  return output;
}

/** Puts each of these files, which says why, in the place of a library that is slow to load. */
const lazyLibraries = {
  name: "lazy-libraries",
  resolveId(path, importer = "") {
    const standIn = (file) => ({ id: join(root, file), moduleSideEffects: false });
    if (path === "string-width") return standIn("src/lazy-width.ts");
    if (path === "any-ascii") return standIn("src/lazy-ascii.ts");
    const isRemark = join(importer, "..", path) === join(root, "../markup/dist/markdown/parse.js");
    return isRemark ? standIn("src/input/lazy-remark.ts") : null;
  },
};

/**
 * Rolldown gives a chunk a getter for each export, and calling across chunks then slows a build by a twentieth. Only
 * what may be assigned later needs one: a `let`, or anything in a module that is evaluated on demand.
 */
const plainExports = {
  name: "plain-exports",
  renderChunk(code) {
    const GETTER =
      /^Object\.defineProperty\(exports, ["'](\w+)["'], \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return (\w+);\s*\}\s*\}\);/gm;
    const mayChange = (name) => code.includes("__esm") || new RegExp(`^let ${name}\\b`, "m").test(code);
    return code.replace(GETTER, (getter, exported, name) =>
      mayChange(name) ? getter : `exports.${exported} = ${name};`,
    );
  },
};

const chunks = [
  // The command is CommonJS, which Node loads some 50 ms sooner than the same files as ES modules.
  ...(await bundle({ main: "src/main.ts", "key-thread": "src/key-thread/worker.ts" }, "cjs", {
    // It finds its binary from its own place in node_modules.
    external: ["satteri"],
    // Each file takes time to find and open, so the small ones that nearly every command loads are put together.
    groups: [
      {
        name: "common",
        test: /cli[\\/]src[\\/](errors|paths|args|terminal|sources|config.(settings|words))/,
      },
      { name: "keys", test: /packages[\\/]core[\\/]/ },
      { name: "keymap", test: /packages[\\/]keymap[\\/]dist[\\/](?!import|json)/ },
    ],
    plugins: [lazyLibraries, plainExports],
  })),
  ...(await bundle({ remark: "../markup/dist/markdown/parse.js" }, "cjs")),
  ...(await bundle({ "string-width": "../terminal/node_modules/string-width/index.js" }, "cjs")),
  ...(await bundle({ "any-ascii": "../doc-render/node_modules/any-ascii/any-ascii.js" }, "cjs")),
  ...(await bundle({ "keymap-worker": "../check/dist/keymaps/node/keymap-worker.js" }, "js")),
];

function licences() {
  const folders = chunks
    .flatMap(({ modules }) => Object.keys(modules).filter((path) => modules[path].renderedLength > 0))
    .flatMap((path) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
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

const files = new Map(chunks.map(({ fileName, code }) => [fileName, code]));
files.set("THIRD-PARTY-NOTICES.txt", licences());

// The entry is replaced last, so that the command works throughout a rebuild.
mkdirSync(dist, { recursive: true });
for (const name of [...files.keys()].sort((a, b) => Number(a === "main.cjs") - Number(b === "main.cjs"))) {
  const temporary = join(dist, `${name}.${process.pid}`);
  writeFileSync(temporary, files.get(name));
  renameSync(temporary, join(dist, name));
}
for (const name of readdirSync(dist)) {
  if (!files.has(name)) rmSync(join(dist, name), { recursive: true, force: true });
}
