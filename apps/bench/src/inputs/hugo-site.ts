import { cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Only pages are written, with raw HTML kept and code not coloured, as ours are. */
const CONFIG = `baseURL = "/"
disableKinds = ["taxonomy", "term", "RSS", "sitemap"]
[markup.goldmark.renderer]
unsafe = true
[markup.highlight]
codeFences = false
`;

const LAYOUT = "<!doctype html><title>{{ .Title }}</title><main>{{ .Content }}</main>\n";

/** Makes the smallest site of Hugo's that has the pages of a folder of Markdown. */
export function writeHugoSite(site: string, markdown: string): void {
  const [content, layouts] = [join(site, "content"), join(site, "layouts/_default")];
  cpSync(markdown, content, { recursive: true });
  // Hugo would take a folder with an `index.md`, in any case, for one page.
  for (const name of readdirSync(content).filter((each) => /^index\.md$/i.test(each)))
    renameSync(join(content, name), join(content, name === "index.md" ? "_index.md" : "General-Index.md"));
  mkdirSync(layouts, { recursive: true });
  for (const name of ["single.html", "list.html"]) writeFileSync(join(layouts, name), LAYOUT);
  writeFileSync(join(site, "config.toml"), CONFIG);
}
