import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { InterleavedJob } from "../harness.js";
import { isTexinfo, manualFor } from "../inputs/manual.js";
import { makeinfoVersion } from "../process/makeinfo.js";
import { KEYBOOK, type Run, runNode, runProgram, takeTurns, writing } from "../process/run.js";

const ROUNDS = 5;

export const job: InterleavedJob = {
  title: "a manual written as Info, as a whole process",
  notes: [`Each gets the same flags and writes a split manual into a new folder, ${ROUNDS} times.`],
  measure(context) {
    const { manual } = manualFor(context);
    const folder = join(context.scratch, "info");
    const flags = ["--force", "-o", join(folder, "manual.info"), manual];
    const inFolder = (run: () => Promise<Run>) => (): Promise<Run> => {
      mkdirSync(folder);
      return writing(folder, run);
    };
    const keybook = inFolder(() => runNode([KEYBOOK, "makeinfo", ...flags]));
    const version = makeinfoVersion();
    if (version === undefined || !isTexinfo(manual)) {
      const reason = isTexinfo(manual) ? "is not installed" : "reads only Texinfo";
      console.log(`makeinfo ${reason}, so there is nothing to compare with and no ratio.\n`);
      return takeTurns("info", ROUNDS, { keybook });
    }
    const makeinfo = inFolder(() => runProgram("makeinfo", flags, [0, 1]));
    return takeTurns("info", ROUNDS, { keybook, [`makeinfo ${version}`]: makeinfo });
  },
};
