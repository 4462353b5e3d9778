import { basename } from "node:path";

/** The tests that take longest, by their package's folder. `npm test` leaves them to `npm run test:long`. */
const LONG = {
  cli: ["**/site/*.test.ts", "**/read-fuzz.test.ts", "**/encodings.test.ts"],
  "doc-render": ["**/markdown-fuzz.test.ts"],
  docs: ["**/playground-*.test.ts", "**/examples.test.ts"],
  dom: ["**/widgets/*.test.ts"],
  mail: ["**/mail.test.ts"],
  markup: ["**/fast-parser.test.ts"],
  react: ["**/browser.test.tsx"],
};

const folder = basename(process.cwd());
const long = LONG[folder] ?? [];
const MODES = {
  quick: { exclude: ["**/node_modules/**", ...long], passWithNoTests: long.length > 0 },
  long: { include: long, passWithNoTests: long.length === 0 },
};

// Every package's tests use this. Without `--mode`, all of a package's tests run.
export default ({ mode }) => ({
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    // The files of a package share one process, which loads its libraries once. So no test may leave global state.
    isolate: false,
    // No test is about time, and none should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The command's tests are a third of the whole, and often the last to run. By default, one core would rest.
    maxWorkers: folder === "cli" ? "100%" : undefined,
    ...MODES[mode],
  },
});
