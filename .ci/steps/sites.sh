step "Real sites: Starlight, Docusaurus, VitePress, MkDocs and Hugo"
need mkdocs:mkdocs hugo:hugo
cd apps/sites
pnpm install --frozen-lockfile
pnpm test
