// Makes dist/assets.js: the browser's scripts and styles as text, so that building a site reads no file of ours.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (...path) => readFileSync(join(root, ...path), "utf8").trim();

/** The licences of the libraries in a bundle, which must go wherever it is published. */
function notices(inputs) {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .map((folder) => `/*! ${JSON.parse(read(folder, "package.json")).name}\n${read(folder, "LICENSE")}\n*/\n`)
    .join("");
}

async function bundled(entryPoints) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome114", "firefox125", "safari17"],
    metafile: true,
    write: false,
  });
  const texts = outputFiles.map(({ path, text }) => {
    const { name, base } = parse(path);
    return [name, text + notices(metafile.outputs[`dist/${base}`].inputs)];
  });
  return JSON.stringify(Object.fromEntries(texts));
}

const entries = readdirSync(join(root, "src/browser/entries")).map((name) => `src/browser/entries/${name}`);
const scripts = await bundled(entries);
const styles = await bundled(["src/browser/styles/reader.css", "src/browser/styles/single.css"]);
writeFileSync(
  join(root, "dist/assets.js"),
  `export const SCRIPTS = ${scripts};\nexport const STYLES = ${styles};\n`,
);
