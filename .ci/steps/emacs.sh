step "The Emacs exporter"
need emacs:emacs-nox makeinfo:texinfo
pnpm --filter @keybook/keymap test:emacs
