# A workspace of its own, so that only those who build these sites install their generators.
packages: []
nodeLinker: hoisted
ignoredBuiltDependencies:
  - core-js
  - core-js-pure
  - esbuild
  - sharp
