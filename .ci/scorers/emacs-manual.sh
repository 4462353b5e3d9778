step "The Emacs manual against Emacs's keymaps"
node apps/conformance/dist/emacs-manual.js ../shared
