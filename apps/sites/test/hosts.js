/**
 * For each folder of this app: where its pages go, the command that builds it, where the result is, and whether it
 * reads MDX. One that `lacksContents` has no table of contents in plain text.
 */
export const HOSTS = {
  starlight: { pages: "src/content/docs", build: "astro build", output: "dist", hasMdx: true },
  docusaurus: { pages: "docs", build: "docusaurus build", output: "build", hasMdx: true },
  vitepress: { pages: ".", build: "vitepress build", output: ".vitepress/dist" },
  mkdocs: {
    pages: "docs",
    build: "npx keybook expand docs -o build/docs --keymap keys.json --switch && mkdocs build",
    output: "site",
  },
  mdbook: { pages: "src", build: "mdbook build", output: "book", isOptional: true, lacksContents: true },
  hugo: {
    pages: "content",
    build: "npx keybook expand content -o build/content --keymap keys.json --switch && hugo",
    output: "public",
    home: "_index.md",
    lacksContents: true,
  },
};
