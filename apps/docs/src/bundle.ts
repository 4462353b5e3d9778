import { fileURLToPath } from "node:url";
import { build } from "esbuild";

// Writes the playground into dist/public, which `keybook --public` copies into the site.
await build({
  absWorkingDir: fileURLToPath(new URL("../playground", import.meta.url)),
  entryPoints: ["index.html", "icon.svg", "style.css", "main.ts"],
  outdir: "../dist/public/playground",
  loader: { ".html": "copy", ".svg": "copy", ".texi": "text", ".md": "text" },
  bundle: true,
  minify: true,
  // Not a module, which a browser would refuse to load from file://.
  format: "iife",
  target: "es2022",
  logLevel: "warning",
});
