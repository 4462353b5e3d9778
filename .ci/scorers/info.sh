step "Info, against texi2any's"
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
for manual in elisp emacs calc texinfo magit; do
  keybook build "../shared/manuals/$manual/$manual.texi" --to info --notation written -o "$tmp/info/$manual.info"
  ../shared/manuals/compare-info.mjs "$tmp/info/$manual.info" "../shared/manuals/reference/$manual.info.gz"
done
