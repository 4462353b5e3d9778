import { join } from "node:path";
import type { InterleavedJob } from "../harness.js";
import { isTexinfo, manualFor } from "../inputs/manual.js";
import { makeinfoVersion } from "../process/makeinfo.js";
import { buildSite, runProgram, takeTurns, writing } from "../process/run.js";

const ROUNDS = 5;

export const job: InterleavedJob = {
  title: "a manual built to a site, as a whole process",
  notes: [
    `Each writes a new folder, ${ROUNDS} times, and keeps nothing from one run to the next.`,
    "Keybook's site includes its search data and its reader, which makeinfo's lacks.",
  ],
  measure(context) {
    const { manual } = manualFor(context);
    const keybook = () => buildSite(context.scratch, manual);
    const version = makeinfoVersion();
    if (version === undefined || !isTexinfo(manual)) {
      const reason = isTexinfo(manual) ? "is not installed" : "reads only Texinfo";
      console.log(`makeinfo ${reason}, so there is nothing to compare with and no ratio.\n`);
      return takeTurns("build", ROUNDS, { keybook });
    }
    const site = join(context.scratch, "makeinfo");
    const makeinfo = () =>
      writing(site, () => runProgram("makeinfo", ["--html", "--force", "-o", site, manual], [0, 1]));
    return takeTurns("build", ROUNDS, { keybook, [`makeinfo ${version}`]: makeinfo });
  },
};
