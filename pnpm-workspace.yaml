packages:
  - packages/*
  - apps/*
  # A workspace of its own, with three site generators that nothing else needs.
  - "!apps/sites"

catalog:
  "@types/node": ^20.19.0
  fast-check: ^4.11.0
  typescript: ^7.1.2
  vitest: ^4.1.12

# esbuild's binary comes from its optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
