step "Real keys in xterm, and Debian's manuals beside GNU info"
need xterm:xterm Xvfb:xvfb xdotool:xdotool setxkbmap:x11-xkb-utils script:bsdutils info:info install-info:install-info

# Small images leave manuals out, so those that are missing are taken from their packages.
manuals=$(mktemp -d)
trap 'rm -rf "$manuals"' EXIT
mkdir -p "$manuals/usr/share/info"
for pair in coreutils:coreutils grep:grep sed:sed find:findutils; do
  if [ -e "/usr/share/info/${pair%:*}.info.gz" ]; then
    cp "/usr/share/info/${pair%:*}".info* "$manuals/usr/share/info"
  else
    (cd "$manuals" && apt-get download -qq "${pair#*:}" && dpkg -x "${pair#*:}"_*.deb .)
  fi
  install-info "$manuals/usr/share/info/${pair%:*}.info.gz" "$manuals/usr/share/info/dir"
done
INFOPATH="$manuals/usr/share/info" pnpm --filter @keybook/conformance test:terminal
