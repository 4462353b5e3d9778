step "The Neovim exporter"
need nvim:neovim
pnpm --filter @keybook/keymap test:neovim
