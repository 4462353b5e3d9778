step "Packed packages, and an install from git"
pnpm --filter @keybook/conformance test:install
