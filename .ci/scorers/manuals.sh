step "Real manuals against texi2any"
sites=$(mktemp -d)
trap 'rm -rf "$sites"' EXIT
for manual in calc elisp emacs magit texinfo; do
  keybook build "../shared/manuals/$manual/$manual.texi" -o "$sites/$manual" 2>"$sites/log" ||
    { cat "$sites/log"; exit 1; }
  node ../shared/manuals/compare.mjs "$sites/$manual" "../shared/manuals/reference/$manual.json.gz"
done
