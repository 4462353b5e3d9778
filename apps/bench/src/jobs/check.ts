import type { InterleavedJob } from "../harness.js";
import { manualFor } from "../inputs/manual.js";
import { buildSite, KEYBOOK, runNode, takeTurns } from "../process/run.js";

export const job: InterleavedJob = {
  title: "a manual checked against its keymap, as a whole process",
  notes: ["A build that is given the keymap also checks the manual, and adds a table of the keys."],
  measure(context) {
    const { manual, keymap } = manualFor(context);
    const flags = keymap ? ["--keymap", keymap] : [];
    if (!keymap) console.log("No --keymap was given, so the manual's claims are found but not judged.\n");
    return takeTurns("whole process", 7, {
      check: () => runNode([KEYBOOK, "check", manual, ...flags], [0, 1]),
      build: () => buildSite(context.scratch, manual),
      ...(keymap && { "build with the keymap": () => buildSite(context.scratch, manual, flags) }),
    });
  },
};
