import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { InterleavedJob } from "../harness.js";
import { writeHugoSite } from "../inputs/hugo-site.js";
import { isTexinfo, manualFor } from "../inputs/manual.js";
import { buildSite, KEYBOOK, type Run, runNode, runProgram, takeTurns, writing } from "../process/run.js";
import type { Result } from "../report.js";

const ROUNDS = 5;

/** Hugo's contender, if it is installed. */
function hugo(scratch: string, markdown: string): Record<string, () => Promise<Run>> {
  const { status, stdout } = spawnSync("hugo", ["version"], { encoding: "utf8" });
  if (status !== 0) {
    console.log("Hugo is not installed, so it is left out.\n");
    return {};
  }
  const [site, output] = [join(scratch, "hugo"), join(scratch, "hugo-site")];
  writeHugoSite(site, markdown);
  const build = () => writing(output, () => runProgram("hugo", ["--quiet", "-s", site, "-d", output]));
  return { [`hugo ${/\d+(\.\d+)+/.exec(stdout)?.[0] ?? ""}`]: build };
}

export const job: InterleavedJob = {
  title: "a manual as a folder of Markdown, as a whole process",
  notes: [
    "The Markdown is the Texinfo, converted by `keybook build --to markdown`. Memory and output are the build's.",
    "Hugo writes bare pages: it checks no links, respells no keys, and makes no contents or search data.",
    "`read` prints the top page to a pipe, for which it reads the whole manual.",
  ],
  async measure(context) {
    const { scratch } = context;
    const { manual, keymap } = manualFor(context);
    const markdown = isTexinfo(manual) ? join(scratch, "markdown") : manual;
    if (markdown !== manual)
      await runNode([KEYBOOK, "build", manual, "--to", "markdown", "-o", markdown, "--force"], [0, 1]);
    const inputs = Object.entries({ Markdown: markdown, ...(markdown !== manual && { Texinfo: manual }) });
    const onEach = (run: (input: string) => Promise<Run>): Record<string, () => Promise<Run>> =>
      Object.fromEntries(inputs.map(([name, input]) => [name, () => run(input)]));
    const flags = keymap ? ["--keymap", keymap] : [];
    const builds = await takeTurns("build", ROUNDS, {
      ...onEach((input) => buildSite(scratch, input)),
      ...hugo(scratch, markdown),
    });
    const others = [
      ...(await takeTurns(
        "check",
        ROUNDS,
        onEach((input) => runNode([KEYBOOK, "check", input, ...flags], [0, 1])),
      )),
      ...(await takeTurns(
        "read",
        ROUNDS,
        onEach((input) => runNode([KEYBOOK, "read", input], [0, 1])),
      )),
    ];
    return builds.map((build): Result => {
      const own = others.filter(({ contender }) => contender === build.contender);
      return { ...build, samples: new Map([build, ...own].flatMap(({ samples }) => [...samples])) };
    });
  },
};
