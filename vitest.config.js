// Every package's tests use this, unless the package has a configuration of its own.
export default {
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    // The files of a package share one process, which loads its libraries once. So no test may leave global state.
    isolate: false,
    // No test is about time, and none should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
