step "Two books against epubcheck"
need epubcheck:epubcheck java:default-jre-headless
books=$(mktemp -d)
trap 'rm -rf "$books"' EXIT
keybook build docs --to epub -o "$books/markdown.epub" --quiet
keybook build packages/cli/test/epub/sampler.texi --to epub -o "$books/texinfo.epub" --quiet --strict
# Debian's command is the jar itself, which not every kernel is set up to run.
for book in "$books"/*.epub; do java -jar "$(command -v epubcheck)" --failonwarnings "$book"; done
