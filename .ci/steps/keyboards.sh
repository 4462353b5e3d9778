step "Typing in Monaco"
pnpm --filter @keybook/keyboards test:monaco

step "Real key presses in Chromium, Firefox and WebKitGTK"
need Xvfb:xvfb xdotool:xdotool setxkbmap:x11-xkb-utils openbox:openbox \
  chromium:chromium WebKitWebDriver:webkit2gtk-driver
# Ubuntu, as on GitHub, has firefox and no firefox-esr.
command -v firefox >/dev/null || need firefox-esr:firefox-esr
pnpm --filter @keybook/keyboards test:keyboards
